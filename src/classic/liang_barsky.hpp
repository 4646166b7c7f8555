#pragma once

#include <optional>

#include "clipcheck/geometry.hpp"

namespace clipcheck::classic {

/// Liang and Barsky (1984): each side narrows the parameter range [0, 1] by p * t <= q.
template <class T>
std::optional<Segment<T>> liang_barsky(const Segment<T>& s, const Window<T>& w) {
  const T zero(0);
  const T one(1);
  T enter = zero;
  T leave = one;
  const auto narrow = [&](const T& p, const T& q) {
    if (p < zero) {
      const T t = q / p;
      if (t > leave) return false;
      if (t > enter) enter = t;
      return true;
    }
    if (p > zero) {
      const T t = q / p;
      if (t < enter) return false;
      if (t < leave) leave = t;
      return true;
    }
    return !(q < zero);
  };
  const T dx = s.b.x - s.a.x;
  const T dy = s.b.y - s.a.y;
  if (!(narrow(-dx, s.a.x - w.xmin) && narrow(dx, w.xmax - s.a.x) && narrow(-dy, s.a.y - w.ymin) &&
        narrow(dy, w.ymax - s.a.y))) {
    return std::nullopt;
  }
  Segment<T> piece = s;
  if (leave < one) piece.b = {s.a.x + leave * dx, s.a.y + leave * dy};
  if (enter > zero) piece.a = {s.a.x + enter * dx, s.a.y + enter * dy};
  return piece;
}

}  // namespace clipcheck::classic
