// Points and windows in rows.
#pragma once

#include <vector>

#include "base/extended.hpp"
#include "shapes/plane/distance.hpp"
#include "task/rows.hpp"

namespace clipcheck {

/// The window or box of a segment, a path or a ray, whose last field it is.
inline Row bounds_of(const Rows& input) { return input[input.size() - 1]; }

inline Window<double> window_of(const Rows& input) {
  const Row w = bounds_of(input);
  return {w[0], w[1], w[2], w[3]};
}

inline bool is_flat(const Window<double>& w) { return w.xmin == w.xmax || w.ymin == w.ymax; }

inline std::vector<double> numbers_of(const Point<Extended>& p) {
  return {saturated(p.x), saturated(p.y)};
}

/// How far across the smaller of a shape's box and the window is, unless that is a point.
inline Extended scene_size(const Window<double>& box, const Window<double>& window) {
  const Extended a = size_of(convert<Extended>(box));
  const Extended b = size_of(convert<Extended>(window));
  return a == 0 || b == 0 ? a + b : std::min(a, b);
}

}  // namespace clipcheck
