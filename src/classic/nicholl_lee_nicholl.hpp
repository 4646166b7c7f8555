// Nicholl, Lee and Nicholl (1987): reflect the case until its first end is inside, left of the
// window or above its top-left corner, then place the second end by comparing slopes.
#pragma once

#include <optional>

#include "clipcheck/geometry.hpp"

namespace clipcheck::classic {
namespace nln {

/// Each reflection is its own inverse.
enum class Mirror { x, y, antidiagonal };

template <Mirror mirror, class T>
Point<T> reflect(const Point<T>& p) {
  if constexpr (mirror == Mirror::x) return {-p.x, p.y};
  if constexpr (mirror == Mirror::y) return {p.x, -p.y};
  return {-p.y, -p.x};
}

template <Mirror mirror, class T>
Window<T> reflect(const Window<T>& w) {
  if constexpr (mirror == Mirror::x) return {-w.xmax, w.ymin, -w.xmin, w.ymax};
  if constexpr (mirror == Mirror::y) return {w.xmin, -w.ymax, w.xmax, -w.ymin};
  return {-w.ymax, -w.xmax, -w.ymin, -w.xmin};
}

/// Runs `routine` on the mirror image. Every routine clips in place and returns "visible".
template <Mirror mirror, auto routine, class T>
bool mirrored(Segment<T>& s, const Window<T>& w) {
  Segment<T> image{reflect<mirror>(s.a), reflect<mirror>(s.b)};
  if (!routine(image, reflect<mirror>(w))) return false;
  s = {reflect<mirror>(image.a), reflect<mirror>(image.b)};
  return true;
}

/// The segment enters through the left side, unless it passes below the window.
template <class T>
bool through_left(Segment<T>& s, const Window<T>& w) {
  const Point<T> a = s.a;
  const T dx = s.b.x - a.x;
  const T dy = s.b.y - a.y;
  const T left_product = (w.xmin - a.x) * dy;
  if (s.b.y < w.ymin) {
    const T bottom_product = (w.ymin - a.y) * dx;
    if (bottom_product > left_product) return false;
    if (s.b.x > w.xmax && !(bottom_product > (w.xmax - a.x) * dy)) {
      s.b = {w.xmax, a.y + (w.xmax - a.x) * dy / dx};
    } else {
      s.b = {a.x + bottom_product / dy, w.ymin};
    }
  } else if (s.b.x > w.xmax) {
    s.b = {w.xmax, a.y + (w.xmax - a.x) * dy / dx};
  }
  s.a = {w.xmin, a.y + left_product / dx};
  return true;
}

template <class T>
bool from_top_left(Segment<T>& s, const Window<T>& w) {
  if (s.b.y > w.ymax) return false;
  if ((w.ymax - s.a.y) * (s.b.x - s.a.x) > (w.xmin - s.a.x) * (s.b.y - s.a.y)) {
    return through_left(s, w);
  }
  return mirrored<Mirror::antidiagonal, through_left<T>>(s, w);
}

template <class T>
bool from_left_column(Segment<T>& s, const Window<T>& w) {
  if (s.b.x < w.xmin) return false;
  if (s.a.y > w.ymax) return from_top_left(s, w);
  if (s.a.y < w.ymin) return mirrored<Mirror::y, from_top_left<T>>(s, w);
  if (s.b.y > w.ymax) return mirrored<Mirror::y, through_left<T>>(s, w);
  return through_left(s, w);
}

/// From inside, to an end that is neither right of the window nor below it.
template <class T>
bool to_top_left(Segment<T>& s, const Window<T>& w) {
  const T dx = s.b.x - s.a.x;
  const T dy = s.b.y - s.a.y;
  if (s.b.y > w.ymax && (!(s.b.x < w.xmin) || (w.ymax - s.a.y) * dx > (w.xmin - s.a.x) * dy)) {
    s.b = {s.a.x + (w.ymax - s.a.y) * dx / dy, w.ymax};
  } else if (s.b.x < w.xmin) {
    s.b = {w.xmin, s.a.y + (w.xmin - s.a.x) * dy / dx};
  }
  return true;
}

template <class T>
bool to_left(Segment<T>& s, const Window<T>& w) {
  return s.b.y < w.ymin ? mirrored<Mirror::y, to_top_left<T>>(s, w) : to_top_left(s, w);
}

template <class T>
bool from_above(Segment<T>& s, const Window<T>& w) {
  return mirrored<Mirror::antidiagonal, from_left_column<T>>(s, w);
}

template <class T>
bool from_anywhere(Segment<T>& s, const Window<T>& w) {
  if (s.a.x < w.xmin) return from_left_column(s, w);
  if (s.a.x > w.xmax) return mirrored<Mirror::x, from_left_column<T>>(s, w);
  if (s.a.y > w.ymax) return from_above(s, w);
  if (s.a.y < w.ymin) return mirrored<Mirror::y, from_above<T>>(s, w);
  return s.b.x > w.xmax ? mirrored<Mirror::x, to_left<T>>(s, w) : to_left(s, w);
}

}  // namespace nln

template <class T>
std::optional<Segment<T>> nicholl_lee_nicholl(const Segment<T>& segment, const Window<T>& window) {
  Segment<T> piece = segment;
  if (!nln::from_anywhere(piece, window)) return std::nullopt;
  return piece;
}

}  // namespace clipcheck::classic
