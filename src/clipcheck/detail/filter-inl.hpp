// Stage one: floating-point filters on a corner's determinant. See analysis-inl.hpp on inclusion.
// proofs/coq/segment/Filter.v and FineFilter.v are about their expressions.

/// Within this magnitude of input, neither the filter nor the cut overflows
/// (theorems filter_sound and cut_within_radius).
inline constexpr double max_magnitude = 0x1p200;

/// Relative and absolute parts of the filter's error bound (theorem filter_sound).
inline constexpr double filter_relative = 0x1p-51;
inline constexpr double filter_absolute = 0x1p-900;

template <class V>
struct Determinant {
  V value, bound;
};

template <class V>
CLIPCHECK_INLINE Determinant<V> estimate_determinant(const Point<V>& p, const Point<V>& q,
                                                     const Point<V>& c) {
  const V left = (c.x - p.x) * (q.y - p.y);
  const V right = (c.y - p.y) * (q.x - p.x);
  return {left - right, fused(constant(left, filter_relative), magnitude(left) + magnitude(right),
                              constant(left, filter_absolute))};
}

/// False for NaN.
template <class V>
CLIPCHECK_INLINE MaskOf<V> moderate(const V& v) {
  return magnitude(v) <= constant(v, max_magnitude);
}

/// Claims a sign only if it is the exact one. All inputs must be `moderate`.
struct FilteredSide {
  template <class V>
  CLIPCHECK_INLINE Sign<MaskOf<V>> operator()(const Point<V>& p, const Point<V>& q,
                                              const Point<V>& c) const {
    const auto [value, bound] = estimate_determinant(p, q, c);
    return {bound < value, value < negated(bound)};
  }
};

/// The relative part of the fine filter's error bound (theorem fine_filter_sound).
inline constexpr double fine_relative = 0x1p-99;

/// (a - b)(c - d), to about twice the precision.
template <class V>
CLIPCHECK_INLINE DoubleDouble<V> product_of_differences(const V& a, const V& b, const V& c,
                                                        const V& d) {
  const auto x = two_difference(a, b);
  const auto y = two_difference(c, d);
  const V high = x.high * y.high;
  return {high, fused(x.low, y.high, fused(x.high, y.low, fused(x.high, y.high, negated(high))))};
}

/// As FilteredSide, but sure even of a corner that the line misses only by the rounding of its
/// ends.
struct FineSide {
  template <class V>
  CLIPCHECK_INLINE Sign<MaskOf<V>> operator()(const Point<V>& p, const Point<V>& q,
                                              const Point<V>& c) const {
    const auto left = product_of_differences(c.x, p.x, q.y, p.y);
    const auto right = product_of_differences(c.y, p.y, q.x, p.x);
    const V value = (left.high - right.high) + (left.low - right.low);
    const V bound =
        fused(constant(value, fine_relative), magnitude(left.high) + magnitude(right.high),
              constant(value, filter_absolute));
    return {bound < value, value < negated(bound)};
  }
};
