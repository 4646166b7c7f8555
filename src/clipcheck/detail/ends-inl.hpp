// When the filters and the cut may be believed. Included by vector.cpp; see analysis-inl.hpp on
// inclusion.
//
// Each lane holds one end of a segment of T, next to the lane of its other end. So the same
// templates serve `clip`, on two lanes, and `clip_batch`, on as many as there are.

/// Whether the filters may be used with this window.
template <class T, class S>
CLIPCHECK_INLINE bool fit_for_filter(const Window<S>& w) {
  if constexpr (std::is_integral_v<T>) {
    return detail::both(w.xmin <= w.xmax, w.ymin <= w.ymax);
  } else {
    const auto low = load_min(w);
    const auto high = load_max(w);
    return all_lanes(both(low <= high, both(moderate(low), moderate(high))));
  }
}

/// For integers, whether they are out of order. For the rest, whether they are in order, so that
/// NaN, which is never visible, counts as beyond both sides.
template <class T, class V>
CLIPCHECK_INLINE MaskOf<V> order_bit(const V& first, const V& second) {
  if constexpr (std::is_integral_v<T>) {
    return second < first;
  } else {
    return first <= second;
  }
}

/// Whether the filters' signs hold, provided that the other end is sure too.
template <class T, class V>
CLIPCHECK_INLINE MaskOf<V> is_sure(const Point<V>& p, const Approach<V>& how) {
  if constexpr (std::is_integral_v<T>) return how.strict;
  return both(how.strict, both(moderate(p.x), moderate(p.y)));
}

template <class V>
struct RoundedCut {
  V value;
  MaskOf<V> certain;
};

/// The crossing, rounded to T (theorem rounded_cut_right).
template <class T, class V>
CLIPCHECK_INLINE RoundedCut<V> rounded_cut(const Crossing<V>& c) {
  if constexpr (std::is_same_v<T, double>) {
    const auto cut = estimate_cut(c);
    return {cut.value, cut.certain};
  } else {
    const auto [below, above] = enclose_cut(c);
    const V low = round_to<T>(below);
    return {std::is_integral_v<T> ? low : low + constant(low, 0), low == round_to<T>(above)};
  }
}

template <class V>
struct VisibleEnd {
  Point<V> point;
  MaskOf<V> uncertain;
};

/// The end of the piece on the side of `p`. Of `how`, it reads only `outside`, `vertical` and
/// `bound`.
template <class T, class V>
CLIPCHECK_INLINE VisibleEnd<V> visible_end(const Point<V>& p, const Approach<V>& how) {
  const auto cut = rounded_cut<T>(crossing(p, other_ends(p), how));
  return {entry(p, how, how.bound, cut.value), unless(how.outside, cut.certain)};
}
