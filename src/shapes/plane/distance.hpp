// Distances in the maximum norm, over any scalar.
#pragma once

#include <algorithm>
#include <array>

#include "clipcheck/geometry.hpp"

namespace clipcheck {

template <class T>
T absolute(const T& v) {
  return std::max<T>(v, -v);
}

template <class T>
T distance(const Point<T>& p, const Point<T>& q) {
  return std::max(absolute<T>(p.x - q.x), absolute<T>(p.y - q.y));
}

template <class T>
T distance(const Point<T>& p, const Window<T>& w) {
  return std::max<T>(std::max<T>(std::max<T>(w.xmin - p.x, p.x - w.xmax), T(0)),
                     std::max<T>(w.ymin - p.y, p.y - w.ymax));
}

template <class T>
Window<T> bounding_box(const Segment<T>& s) {
  return {std::min(s.a.x, s.b.x), std::min(s.a.y, s.b.y), std::max(s.a.x, s.b.x),
          std::max(s.a.y, s.b.y)};
}

template <class T>
Window<T> joined(const Window<T>& a, const Window<T>& b) {
  return {std::min(a.xmin, b.xmin), std::min(a.ymin, b.ymin), std::max(a.xmax, b.xmax),
          std::max(a.ymax, b.ymax)};
}

template <class T>
Window<T> grown(const Window<T>& w, const T& margin) {
  return {w.xmin - margin, w.ymin - margin, w.xmax + margin, w.ymax + margin};
}

template <class T>
bool overlap(const Window<T>& a, const Window<T>& b) {
  return a.xmin <= b.xmax && b.xmin <= a.xmax && a.ymin <= b.ymax && b.ymin <= a.ymax;
}

template <class T>
T size_of(const Window<T>& w) {
  return std::max<T>(w.xmax - w.xmin, w.ymax - w.ymin);
}

/// Counter-clockwise.
template <class T>
std::array<Point<T>, 4> corners(const Window<T>& w) {
  return {{{w.xmin, w.ymin}, {w.xmax, w.ymin}, {w.xmax, w.ymax}, {w.xmin, w.ymax}}};
}

/// A square about p meets the segment once it meets both its bounding box and its line.
template <class T>
T distance(const Point<T>& p, const Segment<T>& s) {
  if (s.a == s.b) return distance(p, s.a);
  const T dx = s.b.x - s.a.x;
  const T dy = s.b.y - s.a.y;
  const T to_line =
      absolute<T>((p.x - s.a.x) * dy - (p.y - s.a.y) * dx) / (absolute(dx) + absolute(dy));
  return std::max(distance(p, bounding_box(s)), to_line);
}

/// How far the farther end of `piece` is from `shape`.
template <class T, class Shape>
T farther_end(const Segment<T>& piece, const Shape& shape) {
  return std::max(distance(piece.a, shape), distance(piece.b, shape));
}

/// How far `piece` runs against the direction of `s` along either axis, or 0.
template <class T>
T backward_run(const Segment<T>& piece, const Segment<T>& s) {
  const auto against = [](const T& from, const T& to, const T& run) -> T {
    return from < to ? -run : to < from ? run : T(0);
  };
  return std::max<T>(std::max(against(s.a.x, s.b.x, piece.b.x - piece.a.x),
                              against(s.a.y, s.b.y, piece.b.y - piece.a.y)),
                     T(0));
}

}  // namespace clipcheck
