// One row of a file of geometries: a JSON value, WKT or WKB, as features.
#pragma once

#include <functional>
#include <memory>

#include <map>
#include "clipcheck/features.hpp"
#include "geometries/scanner.hpp"
#include "geometries/text.hpp"

namespace clipcheck {

/// An object of GeoJSON, as it was written.
struct JsonObject {
  struct Member {
    std::string name;
    std::string text;  ///< Its name and its value. Empty if it holds geometry.
  };
  std::vector<Member> members = {};
  std::vector<JsonObject> inner = {};  ///< A Feature's geometry, or a collection's geometries.
  bool is_feature = false;
  bool is_list = false;  ///< It is no object, but a bare list of them.
};

/// A row of a table, as it was written.
struct TableRow {
  struct Header {
    std::string text;
    std::vector<std::string> names;
    char separator;
    std::size_t geometry_column;
  };
  std::shared_ptr<const Header> header;
  std::vector<std::string> cells;  ///< With their quotes.
};

/// A geometry, and all that its file says of it.
struct Feature {
  Geometry geometry = {};  ///< An empty collection if it has none.
  std::uint64_t line = 0;
  Notation notation = Notation::geojson;
  /// If not, its paths may be rings or lines. They are then held as polygons.
  bool is_typed = true;
  bool has_surplus = false;  ///< A vertex has more than four numbers.
  std::vector<double> window = {};
  std::string task = {}, origin = {}, reason = {};
  std::map<std::string, double, std::less<>> numbers = {};  ///< A bare row's other members.
  std::string label = {};               ///< By which its people know it, such as `feature "Fiji"`.
  std::optional<JsonObject> json = {};  ///< Only in a stream.
  std::optional<TableRow> table = {};

  /// Whether it is, or may be, a line of two points.
  [[nodiscard]] bool is_segment() const {
    return geometry.paths.ends == std::vector<std::size_t>{2} &&
           (!is_typed || geometry.part_type() == Geometry::Type::line_string);
  }

  /// To a collection.
  void add_member(Feature member) {
    is_typed &= member.is_typed;
    has_surplus |= member.has_surplus;
    geometry.has_z = member.geometry.has_z && (geometry.has_z || geometry.members.empty());
    geometry.has_m = member.geometry.has_m && (geometry.has_m || geometry.members.empty());
    geometry.members.push_back(std::move(member.geometry));
  }
};

struct GeometryRow {
  std::vector<Feature> features;
  std::string unread = {};  ///< The members or columns that are no part of a case, with commas.
};

/// Takes the features of a row as they are read, so that a large collection needs little memory.
/// `open` and `close` get the members of a FeatureCollection that have been read by then.
struct FeatureStream {
  std::function<void(const JsonObject&)> open, close;
  std::function<void(Feature)> take;
};

/// A case of the line protocol, GeoJSON, a list of those, or bare coordinates. With a stream, the
/// row stays empty.
GeometryRow read_json(Scanner& scanner, const FeatureStream* stream = nullptr);

/// A geometry, and the window if one follows on its line.
Feature read_wkt(Scanner& scanner);

/// The minima and maxima of a POLYGON that is an axis-aligned rectangle. Empty for any other text.
std::vector<double> bounds_of_rectangle(const std::string& wkt);

/// Whether the line goes on with a keyword of WKT.
bool starts_wkt(std::string_view text);

/// In hexadecimal.
Feature read_wkb(Scanner& scanner);
bool starts_wkb(std::string_view text);

/// Calls `take` with the geometry, or if it is a collection with each within it that is none.
template <class Whole, class Take>
void each_member_of(Whole& geometry, const Take& take) {
  if (geometry.type != Geometry::Type::collection) return take(geometry);
  for (Whole& member : geometry.members) each_member_of(member, take);
}

/// Whether any of its vertices has z or m.
inline bool has_values(const Geometry& geometry) {
  bool found = false;
  each_member_of(geometry, [&](const Geometry& member) { found |= !member.values.empty(); });
  return found;
}

}  // namespace clipcheck
