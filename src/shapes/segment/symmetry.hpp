// Changes of a case that change its right answer in the same way.
#pragma once

#include "clipcheck/case.hpp"

namespace clipcheck {

constexpr Segment<double> reversed(const Segment<double>& s) { return {s.b, s.a}; }
constexpr Case reversed(const Case& c) { return {reversed(c.segment), c.window}; }

/// x and y exchanged.
constexpr Segment<double> transposed(const Segment<double>& s) {
  return {{s.a.y, s.a.x}, {s.b.y, s.b.x}};
}
constexpr Case transposed(const Case& c) {
  return {transposed(c.segment), {c.window.ymin, c.window.xmin, c.window.ymax, c.window.xmax}};
}

/// x negated.
constexpr Segment<double> mirrored(const Segment<double>& s) {
  return {{-s.a.x, s.a.y}, {-s.b.x, s.b.y}};
}
constexpr Case mirrored(const Case& c) {
  return {mirrored(c.segment), {-c.window.xmax, c.window.ymin, -c.window.xmin, c.window.ymax}};
}

/// Exact for positive powers of two, short of overflow and underflow.
constexpr Segment<double> scaled(const Segment<double>& s, double x, double y) {
  return {{s.a.x * x, s.a.y * y}, {s.b.x * x, s.b.y * y}};
}
constexpr Case scaled(const Case& c, double x, double y) {
  const auto& w = c.window;
  return {scaled(c.segment, x, y), {w.xmin * x, w.ymin * y, w.xmax * x, w.ymax * y}};
}

constexpr Case translated(const Case& c, double x, double y) {
  Coordinates v = coordinates(c);
  for (std::size_t i = 0; i < v.size(); ++i) v[i] += i % 2 == 0 ? x : y;
  return to_case(v);
}

}  // namespace clipcheck
