// Doubles in, and the integers of a vector tile out, as PostGIS's ST_AsMVTGeom makes them.
//
// The bounds map to 0…extent on both axes, with y turned downward. The window is that square, grown
// by `buffer` cells. Each vertex and each cut is mapped exactly, and then rounded to the nearest
// integer, ties to even. What paths.hpp says of `out` and of threads holds here too.
#pragma once

#include <optional>

#include "clipcheck/paths.hpp"

namespace clipcheck {

/// `bounds` must be finite and have area, `extent` be positive, and `buffer` not negative. Their
/// sum is `max_tile_size` at most. Anything else is Status::bad_tile.
struct Tile {
  Window<double> bounds;
  std::int32_t extent = 4096;
  std::int32_t buffer = 0;
};

inline constexpr std::int32_t max_tile_size = 1 << 30;

/// As `clip_polygon`, of any finite rings. The pieces are valid on the grid, and differ from the
/// exact ones only within a cell of an edge. As the Mapbox Vector Tile specification asks, a shell
/// has a positive area by the surveyor's formula, and so looks clockwise with y downward. Where
/// rounding would make many edges cross, vertices are first rounded to a far finer grid.
Status clip_tile(const Paths<double>& shell_and_holes, const Tile& tile,
                 Polygons<std::int32_t>& out);

/// As `clip_polyline`, but without the pieces that round to one point.
Status clip_tile(std::span<const Point<double>> path, const Tile& tile, Paths<std::int32_t>& out);

/// `out` is empty if the point is not in the window.
Status clip_tile(const Point<double>& point, const Tile& tile,
                 std::optional<Point<std::int32_t>>& out);

}  // namespace clipcheck
