// Convex sets as the points at which some linear functions are not positive. Over any scalar.
#pragma once

#include <vector>

#include "shapes/plane/core.hpp"

namespace clipcheck {

/// Sides count left, bottom, right, top.
template <class T>
T beyond_side(const Point<T>& p, const Window<T>& w, int side) {
  if (side < 2) return side == 0 ? w.xmin - p.x : w.ymin - p.y;
  return side == 2 ? p.x - w.xmax : p.y - w.ymax;
}

/// The points within τ of an edge: a hexagon.
template <class T>
class Neighbourhood {
 public:
  static constexpr int sides = 6;

  Neighbourhood(const Segment<T>& edge, const T& tau)
      : start_(edge.a),
        run_{edge.b.x - edge.a.x, edge.b.y - edge.a.y},
        box_(grown(bounding_box(edge), tau)),
        reach_(tau * (absolute(run_.x) + absolute(run_.y))) {}

  [[nodiscard]] T beyond(const Point<T>& p, int side) const {
    if (side < 4) return beyond_side(p, box_, side);
    const T across = (p.x - start_.x) * run_.y - (p.y - start_.y) * run_.x;
    return (side == 4 ? across : -across) - reach_;
  }

  /// Where the segment is within it. Empty if enter > leave.
  [[nodiscard]] Interval<T> range_of(const Segment<T>& s) const {
    Interval<T> range{T(0), T(1)};
    for (int side = 0; side < sides; ++side) {
      keep_not_positive(range, beyond(s.a, side), beyond(s.b, side));
    }
    return range;
  }

 private:
  Point<T> start_, run_;
  Window<T> box_;
  T reach_;
};

/// The part of a ring on which a linear function is not positive. Empty unless the function is
/// negative at a vertex.
template <class T, class Linear>
std::vector<Point<T>> part_below_zero(const std::vector<Point<T>>& ring, const Linear& f) {
  std::vector<Point<T>> part;
  bool reaches_below = false;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Segment<T> edge{ring[i], ring[(i + 1) % ring.size()]};
    const T at_a = f(edge.a);
    const T at_b = f(edge.b);
    reaches_below |= at_a < 0;
    if (at_a <= 0) part.push_back(edge.a);
    if ((at_a < 0 && at_b > 0) || (at_a > 0 && at_b < 0)) {
      part.push_back(point_at<T>(edge, at_a / (at_a - at_b)));
    }
  }
  if (!reaches_below) part.clear();
  return part;
}

}  // namespace clipcheck
