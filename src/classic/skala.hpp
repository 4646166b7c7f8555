#pragma once

#include <array>
#include <optional>

#include "outcode.hpp"

namespace clipcheck::classic {

/// Skala (2005): the line is the cross product of its ends in homogeneous coordinates. One bit per
/// corner, set for a*x + b*y + c >= 0, selects the two crossed sides from a table.
///
/// The table here lists the side of entry first. That keeps the segment's direction and does the
/// work of the published MASK, which picks one of the two sides for a single outside end.
/// The two-valued test is as published: it misses contacts with all corners on its ">=" side.
template <class T>
std::optional<Segment<T>> skala(const Segment<T>& s, const Window<T>& w) {
  const unsigned code_a = outcode(s.a, w);
  const unsigned code_b = outcode(s.b, w);
  if ((code_a | code_b) == 0) return s;
  if ((code_a & code_b) != 0) return std::nullopt;

  const T a = s.a.y - s.b.y;
  const T b = s.b.x - s.a.x;
  const T c = s.a.x * s.b.y - s.b.x * s.a.y;
  const auto bit = [&](const T& x, const T& y) { return a * x + b * y + c >= T(0) ? 1U : 0U; };
  unsigned corners = bit(w.xmin, w.ymin);
  corners |= bit(w.xmax, w.ymin) << 1;
  corners |= bit(w.xmax, w.ymax) << 2;
  corners |= bit(w.xmin, w.ymax) << 3;

  // Side k joins corners k and k + 1. The line enters where the bits go from 1 to 0.
  constexpr int none = -1;
  static constexpr std::array<int, 16> enters{none, 0, 1,    1, 2, none, 2, 2,
                                              3,    0, none, 1, 3, 0,    3, none};
  if (enters[corners] == none) return std::nullopt;
  const auto meet = [&](int side) {
    if (side % 2 == 0) {
      const T& y = side == 0 ? w.ymin : w.ymax;
      return Point<T>{-(b * y + c) / a, y};
    }
    const T& x = side == 1 ? w.xmax : w.xmin;
    return Point<T>{x, -(a * x + c) / b};
  };
  return Segment<T>{code_a == 0 ? s.a : meet(enters[corners]),
                    code_b == 0 ? s.b : meet(enters[corners ^ 15U])};
}

}  // namespace clipcheck::classic
