// Whole geometries of OGC's Simple Features, with their z and m, as GeoJSON, WKT and WKB have them.
//
// z and m at a cut are those at its exact t, rounded. At a crossing they are those of one of its
// two edges. At a corner of the window inside a polygon, they are interpolated between the nearest
// edges due left and due right of it. So a planar z stays planar, and tiles that share the corner
// agree.
#pragma once

#include "clipcheck/tile.hpp"

namespace clipcheck {

struct Geometry {
  /// Numbered as in WKB.
  enum class Type : std::uint8_t {
    point = 1,
    line_string,
    polygon,
    multi_point,
    multi_line_string,
    multi_polygon,
    collection
  };

  Type type = Type::collection;
  Paths<double> paths = {};                    ///< Each point, line or ring.
  std::vector<std::size_t> polygon_ends = {};  ///< The rings of each polygon, as in Polygons.
  bool has_z = false, has_m = false;
  std::vector<double> values = {};     ///< For each vertex, z and then m, of those that it has.
  std::vector<Geometry> members = {};  ///< Of a collection.
  std::optional<std::int32_t> srid = std::nullopt;

  [[nodiscard]] bool is_empty() const;
  [[nodiscard]] std::size_t values_each() const { return std::size_t{has_z} + std::size_t{has_m}; }

  /// Of each of its parts: point, line_string or polygon. A collection's is collection.
  [[nodiscard]] Type part_type() const {
    const auto number = static_cast<int>(type);
    return static_cast<Type>(type == Type::collection ? number : (number - 1) % 3 + 1);
  }

  friend bool operator==(const Geometry&, const Geometry&) = default;
};

/// The visible part, which is valid by OGC's rules. It has the input's type, or that type's multi
/// form if there are several pieces. A collection keeps its visible members.
///
/// Polygons are clipped as by `clip_polygon`, and all the rings of a multipolygon are read
/// together. Shells come out counter-clockwise, as RFC 7946 asks, and each ring repeats its first
/// vertex. Lines are clipped as by `clip_polyline`. One that only touches the window gives a point,
/// and beside other pieces a collection.
///
/// A status counts vertices through all members. `out` must not be `geometry`.
Status clip_geometry(const Geometry& geometry, const Window<double>& window, Geometry& out);

/// The same, as the other overloads of `clip_tile` do it. The coordinates are whole numbers. A tile
/// has no z, m or SRID.
Status clip_tile(const Geometry& geometry, const Tile& tile, Geometry& out);

/// Sets `out` to whether the geometry shares a point with the window.
Status intersects(const Geometry& geometry, const Window<double>& window, bool& out);

/// Collections may be nested so deep in WKB.
inline constexpr int max_wkb_depth = 64;

/// Takes one geometry from the start of `bytes`, in ISO's form of WKB or in PostGIS's. Returns
/// null, or what is wrong, such as "ends too soon". Empty parts of a multi-geometry are left out.
const char* read_wkb(std::span<const std::uint8_t>& bytes, Geometry& out);

/// In ISO's form, or in PostGIS's if it has an SRID. The geometry's `ends` must be in order.
void append_wkb(const Geometry& geometry, std::vector<std::uint8_t>& bytes);

}  // namespace clipcheck
