// The part of a segment's visible piece that no rounding can take away. Over any scalar that
// divides.
#pragma once

#include <optional>

#include "clipcheck/case.hpp"
#include "shapes/plane/distance.hpp"

namespace clipcheck {

template <class T>
Point<T> point_at(const Segment<T>& s, const T& t) {
  if (t == 1) return s.b;
  return {s.a.x + t * (s.b.x - s.a.x), s.a.y + t * (s.b.y - s.a.y)};
}

/// The t in [0, 1] at which a value that goes from `at_a` to `at_b` is not positive.
template <class T>
void keep_not_positive(Interval<T>& range, const T& at_a, const T& at_b) {
  if (at_a > 0 && at_b > 0) {
    range = {T(2), T(-1)};
  } else if (at_a > 0) {
    range.enter = std::max<T>(range.enter, at_a / (at_a - at_b));
  } else if (at_b > 0) {
    range.leave = std::min<T>(range.leave, at_a / (at_a - at_b));
  }
}

/// Where the segment is in the window. Empty if enter > leave.
template <class T>
Interval<T> range_in(const Segment<T>& s, const Window<T>& w) {
  Interval<T> range{T(0), T(1)};
  keep_not_positive<T>(range, w.xmin - s.a.x, w.xmin - s.b.x);
  keep_not_positive<T>(range, s.a.x - w.xmax, s.b.x - w.xmax);
  keep_not_positive<T>(range, w.ymin - s.a.y, w.ymin - s.b.y);
  keep_not_positive<T>(range, s.a.y - w.ymax, s.b.y - w.ymax);
  return range;
}

template <class T>
std::optional<Segment<T>> part_in(const Segment<T>& s, const Window<T>& w) {
  const auto [enter, leave] = range_in(s, w);
  if (enter > leave || w.xmin > w.xmax || w.ymin > w.ymax) return std::nullopt;
  return Segment<T>{point_at(s, enter), point_at(s, leave)};
}

/// The window with `inward(bound, direction)` applied to each side that an end of the segment lies
/// beyond. Those are the sides at which a clipper computes a cut, and so rounds. The result may
/// have min > max.
template <class T, class Inward>
Window<T> core_window(const Segment<T>& s, Window<T> w, const Inward& inward) {
  const Window<T> box = bounding_box(s);
  if (box.xmin < w.xmin) w.xmin = inward(w.xmin, 1);
  if (box.ymin < w.ymin) w.ymin = inward(w.ymin, 1);
  if (box.xmax > w.xmax) w.xmax = inward(w.xmax, -1);
  if (box.ymax > w.ymax) w.ymax = inward(w.ymax, -1);
  return w;
}

template <class T>
struct Core {
  std::optional<Segment<T>> piece;
  /// Whether a clipper must show something. That is so if a part of the segment lies more than τ
  /// inside the window. It is also so if the segment crosses a thinner window, more than τ from
  /// both of its short sides.
  bool needs_answer;
};

template <class T>
Core<T> core_of(const Segment<T>& s, const Window<T>& window, const T& tau) {
  const Window<T> w = core_window(
      s, window, [&tau](const T& bound, int direction) -> T { return bound + direction * tau; });
  if (auto piece = part_in(s, w)) return {std::move(piece), true};
  if (size_of(window) <= tau) return {std::nullopt, false};
  const Window<T> box = bounding_box(s);
  const Interval<T> x = range_in(s, {w.xmin, box.ymin, w.xmax, box.ymax});
  const Interval<T> y = range_in(s, {box.xmin, w.ymin, box.xmax, w.ymax});
  return {std::nullopt, x.enter <= y.leave && y.enter <= x.leave};
}

/// Whether it goes through a window that is too thin for a core, and on for more than τ.
template <class T>
bool goes_through(const Segment<T>& s, const Window<T>& w, const T& tau) {
  const Core<T> core = core_of(s, w, tau);
  return !core.piece && core.needs_answer && distance(s.a, w) > tau && distance(s.b, w) > tau;
}

/// Whether the visible piece is no longer than τ.
template <class T>
bool is_short(const Segment<T>& s, const Window<T>& w, const T& tau) {
  const auto [enter, leave] = range_in(s, w);
  return (leave - enter) * distance(s.a, s.b) <= tau;
}

/// Whether no point of the segment is more than τ inside the window.
template <class T>
bool keeps_to_border(const Segment<T>& s, const Window<T>& w, const T& tau) {
  const Window<T> inner = grown<T>(w, -tau);
  const auto deep = part_in(s, inner);
  if (!deep) return true;
  const auto both_at = [&](const T& x, const T& y) {
    return (deep->a.x == x && deep->b.x == x) || (deep->a.y == y && deep->b.y == y);
  };
  return both_at(inner.xmin, inner.ymin) || both_at(inner.xmax, inner.ymax);
}

/// Whether the rule counts the point as part of the window, whatever the rest of a segment does.
inline bool belongs(const Point<double>& p, const Window<double>& w, Rule rule) {
  if (!contains(w, p)) return false;
  if (rule == Rule::closed) return true;
  if (p.x == w.xmax || p.y == w.ymax) return false;
  return rule == Rule::half_open || (p.x != w.xmin && p.y != w.ymin);
}

/// Whether comparisons of the inputs alone show a contact with the border.
inline bool contact_is_plain(const Segment<double>& s, const Window<double>& w) {
  return s.a.x == s.b.x || s.a.y == s.b.y || contains(w, s.a) || contains(w, s.b);
}

}  // namespace clipcheck
