// --task tile: a polygon and a window in, and a vector tile's integer rings out.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/task.hpp"

namespace clipcheck {

const Task& tile_task();

/// A case is that of `polygon`, and then the extent.
struct TileCase {
  explicit TileCase(const Rows& input) : polygon(input), extent(input.values.back()) {
    polygon.values.pop_back();
    polygon.ends.pop_back();
  }

  /// The window, in the tile's own coordinates.
  [[nodiscard]] Window<double> square() const { return {0, 0, extent, extent}; }

  Rows polygon;
  double extent;
};

inline Rows with_extent(Rows polygon, double extent) {
  polygon.add({&extent, 1});
  return polygon;
}

/// Rings that hold the visible region by the even-odd rule, in the tile's coordinates and rounded
/// to `type`. Shells have a positive area.
Paths<double> rational_tile(const TileCase& c, Type type);

Verdict judge_tile(const Rows& input, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
