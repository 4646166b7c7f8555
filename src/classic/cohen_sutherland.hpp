#pragma once

#include <optional>

#include "outcode.hpp"

namespace clipcheck::classic {

/// Cohen and Sutherland: move an outside end to a side that it lies beyond, and repeat. Each cut
/// starts from the ends so far. With rounding, an end can swing between two sides for ever.
template <class T>
std::optional<Segment<T>> cohen_sutherland(const Segment<T>& segment, const Window<T>& w) {
  Point<T> a = segment.a;
  Point<T> b = segment.b;
  unsigned code_a = outcode(a, w);
  unsigned code_b = outcode(b, w);
  while ((code_a | code_b) != 0) {
    if ((code_a & code_b) != 0) return std::nullopt;
    const unsigned code = code_a != 0 ? code_a : code_b;
    Point<T> cut = a;
    if ((code & (top | bottom)) != 0) {
      cut.y = (code & top) != 0 ? w.ymax : w.ymin;
      cut.x = a.x + (b.x - a.x) * (cut.y - a.y) / (b.y - a.y);
    } else {
      cut.x = (code & right) != 0 ? w.xmax : w.xmin;
      cut.y = a.y + (b.y - a.y) * (cut.x - a.x) / (b.x - a.x);
    }
    if (code_a != 0) {
      a = cut;
      code_a = outcode(a, w);
    } else {
      b = cut;
      code_b = outcode(b, w);
    }
  }
  return Segment<T>{a, b};
}

}  // namespace clipcheck::classic
