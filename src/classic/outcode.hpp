#pragma once

#include "clipcheck/geometry.hpp"

namespace clipcheck::classic {

enum Outcode : unsigned { left = 1, right = 2, bottom = 4, top = 8 };

/// The sides that a point lies beyond.
template <class T>
unsigned outcode(const Point<T>& p, const Window<T>& w) {
  unsigned code = 0;
  if (p.y > w.ymax) {
    code |= top;
  } else if (p.y < w.ymin) {
    code |= bottom;
  }
  if (p.x > w.xmax) {
    code |= right;
  } else if (p.x < w.xmin) {
    code |= left;
  }
  return code;
}

}  // namespace clipcheck::classic
