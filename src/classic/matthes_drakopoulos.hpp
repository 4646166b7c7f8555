#pragma once

#include <optional>

#include "clipcheck/geometry.hpp"

namespace clipcheck::classic {

/// Matthes and Drakopoulos (2019): slide each end along the line into the x range, then into the
/// y range, and reject if both have left the x range on one side.
template <class T>
std::optional<Segment<T>> matthes_drakopoulos(const Segment<T>& s, const Window<T>& w) {
  const auto both_beyond = [](const T& u, const T& v, const T& low, const T& high) {
    return (u < low && v < low) || (u > high && v > high);
  };
  if (both_beyond(s.a.x, s.b.x, w.xmin, w.xmax) || both_beyond(s.a.y, s.b.y, w.ymin, w.ymax)) {
    return std::nullopt;
  }
  const auto slide = [&](Point<T> p) {
    if (p.x < w.xmin || p.x > w.xmax) {
      p.x = p.x < w.xmin ? w.xmin : w.xmax;
      p.y = (s.b.y - s.a.y) / (s.b.x - s.a.x) * (p.x - s.a.x) + s.a.y;
    }
    if (p.y < w.ymin || p.y > w.ymax) {
      p.y = p.y < w.ymin ? w.ymin : w.ymax;
      p.x = (s.b.x - s.a.x) / (s.b.y - s.a.y) * (p.y - s.a.y) + s.a.x;
    }
    return p;
  };
  const Segment<T> piece{slide(s.a), slide(s.b)};
  if (both_beyond(piece.a.x, piece.b.x, w.xmin, w.xmax)) return std::nullopt;
  return piece;
}

}  // namespace clipcheck::classic
