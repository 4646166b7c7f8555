// The portable path: each decision goes through the stages until one of them is sure. V is double,
// and T is the type that its values came from and are rounded to.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "clipcheck/detail/fallback.hpp"
#include "clipcheck/detail/grid.hpp"

namespace clipcheck::detail {

/// Whether min <= max and no coordinate is NaN or larger than `limit`.
template <class V>
MaskOf<V> valid_within(const Segment<V>& s, const Window<V>& w, const V& limit) {
  auto valid = both(w.xmin <= w.xmax, w.ymin <= w.ymax);
  for (const V& v : {s.a.x, s.a.y, s.b.x, s.b.y, w.xmin, w.ymin, w.xmax, w.ymax}) {
    valid = both(valid, magnitude(v) <= limit);
  }
  return valid;
}

template <class V>
MaskOf<V> valid(const Segment<V>& s, const Window<V>& w) {
  return valid_within(s, w, V(std::numeric_limits<double>::max()));
}

/// `filtered`, here and below, allows the stages whose inputs must be `moderate`.
struct StagedSide {
  bool filtered;

  template <class V>
  Sign<MaskOf<V>> operator()(const Point<V>& p, const Point<V>& q, const Point<V>& c) const {
    if (filtered) {
      auto sign = FilteredSide{}(p, q, c);
      if (either(sign.positive, sign.negative)) return sign;
    }
    return exact_side(p, q, c);
  }
};

/// Exact for any finite points (theorem staged_side_right).
template <class V>
Sign<MaskOf<V>> staged_side(const Point<V>& p, const Point<V>& q, const Point<V>& c) {
  const bool filtered =
      valid_within(Segment<V>{p, q}, Window<V>{c.x, c.y, c.x, c.y}, V(max_magnitude));
  return StagedSide{filtered}(p, q, c);
}

/// The crossing, rounded to double.
template <class V>
V staged_cross(const Crossing<V>& c, bool filtered) {
  if (c.p == c.q || c.k == c.b) return c.q;
  if (filtered) {
    const auto cut = estimate_cut(c);
    if (cut.certain) return cut.value;
  }
  return exact_cross(c);
}

/// The crossing rounded to T, given `value`, the crossing rounded to double. Rounding twice goes
/// wrong only midway between two neighbours (theorem narrow_right).
template <class T, class V>
V narrow(const Crossing<V>& c, const V& value) {
  V nearest = round_to<T>(value);
  if (nearest == value) return nearest;
  V opposite = value + (value - nearest);
  if (!(round_to<T>(opposite) == opposite)) return nearest;
  const auto sign = compare_crossing(c, nearest, opposite);
  return (nearest < opposite ? 0 < sign : sign < 0) ? opposite : nearest;
}

/// `clip`, for any input (theorem staged_clip_right).
template <class T, class V>
std::optional<Segment<V>> staged_clip(const Segment<V>& s, const Window<V>& w) {
  const bool filtered = valid_within(s, w, V(max_magnitude));
  if (filtered && on_grid(s, w)) {
    return assemble(s, w, PlainSide{},
                    [](const Crossing<V>& c) { return narrow<T>(c, PlainCross{}(c)); });
  }
  if (!filtered && !valid(s, w)) return std::nullopt;
  return assemble(s, w, StagedSide{filtered}, [filtered](const Crossing<V>& c) {
    return narrow<T>(c, staged_cross(c, filtered));
  });
}

/// `intersects`, for any input (theorem staged_intersects_right).
template <class V>
bool staged_intersects(const Segment<V>& s, const Window<V>& w) {
  if (apart(s.a, s.b, w) || !valid(s, w)) return false;
  const StagedSide side{valid_within(s, w, V(max_magnitude))};
  return !approach(s.a, s.b, w, side).passes && !approach(s.b, s.a, w, side).passes;
}

/// The t at which the visible segment from p to q comes into the window. It is a coordinate like x
/// and y, which runs `from` one value `to` another.
template <class T, class V>
V staged_share(const Point<V>& p, const Point<V>& q, const Window<V>& w, const V& from, const V& to,
               bool filtered) {
  const auto how = approach(p, q, w, StagedSide{filtered});
  if (!how.outside) return from;
  auto c = crossing(p, q, how);
  c.p = from;
  c.q = to;
  return narrow<T>(c, staged_cross(c, filtered)) + V(0);
}

/// `clip_interval`, for any input (theorem clip_interval_right).
template <class T, class V>
std::optional<Interval<V>> staged_interval(const Segment<V>& s, const Window<V>& w) {
  if (!staged_intersects(s, w)) return std::nullopt;
  const bool filtered = valid_within(s, w, V(max_magnitude));
  return Interval<V>{staged_share<T>(s.a, s.b, w, V(0), V(1), filtered),
                     staged_share<T>(s.b, s.a, w, V(1), V(0), filtered)};
}

// staged.cpp has these.
extern template std::optional<Segment<double>> staged_clip<double>(const Segment<double>&,
                                                                   const Window<double>&);
extern template std::optional<Segment<double>> staged_clip<float>(const Segment<double>&,
                                                                  const Window<double>&);
extern template std::optional<Segment<double>> staged_clip<std::int32_t>(const Segment<double>&,
                                                                         const Window<double>&);
extern template std::optional<Interval<double>> staged_interval<double>(const Segment<double>&,
                                                                        const Window<double>&);
extern template std::optional<Interval<double>> staged_interval<float>(const Segment<double>&,
                                                                       const Window<double>&);
extern template bool staged_intersects(const Segment<double>&, const Window<double>&);
extern template Sign<bool> staged_side(const Point<double>&, const Point<double>&,
                                       const Point<double>&);

}  // namespace clipcheck::detail
