#pragma once

#include <utility>

#include "clipcheck/geometry.hpp"

namespace clipcheck {

/// Exactly: 1 if c is left of the line from a to b, -1 if it is right of it, 0 if it is on it.
int orientation(const Point<double>& a, const Point<double>& b, const Point<double>& c);

/// By x, and then by y.
inline bool is_before(const Point<double>& a, const Point<double>& b) {
  return a.x != b.x ? a.x < b.x : a.y < b.y;
}

}  // namespace clipcheck
