// Stage two: a crossing in double-double, with a test that its rounding is certain. See
// analysis-inl.hpp on inclusion. proofs/coq/segment/Cut.v is about the expressions of
// `estimate_cut`.

/// The least |b - a| whose reciprocal is safe (theorem cut_within_radius).
inline constexpr double min_run = 0x1p-200;

/// Relative and absolute parts of the cut's error bound (theorem cut_within_radius).
inline constexpr double cut_relative = 0x1p-99;
inline constexpr double cut_absolute = 0x1p-600;

/// The unevaluated sum high + low.
template <class V>
struct DoubleDouble {
  V high, low;
};

/// Knuth's error-free sum.
template <class V>
CLIPCHECK_INLINE DoubleDouble<V> two_sum(const V& a, const V& b) {
  const V high = a + b;
  const V b_part = high - a;
  return {high, (a - (high - b_part)) + (b - b_part)};
}

template <class V>
CLIPCHECK_INLINE DoubleDouble<V> two_difference(const V& a, const V& b) {
  const V high = a - b;
  const V b_part = high - a;
  return {high, (a - (high - b_part)) - (b + b_part)};
}

template <class V>
struct Cut {
  DoubleDouble<V> estimate;
  V radius;           ///< Bounds the estimate's error.
  V value;            ///< The rounded crossing, where `certain`.
  MaskOf<V> bounded;  ///< The radius holds.
  MaskOf<V> certain;
};

/// All inputs must be `moderate`.
template <class V>
CLIPCHECK_INLINE Cut<V> estimate_cut(const Crossing<V>& c) {
  const auto reach = two_difference(c.k, c.a);
  const auto run = two_difference(c.b, c.a);
  const auto rise = two_difference(c.q, c.p);

  const V reciprocal = constant(c.k, 1.0) / run.high;
  const V t = reach.high * reciprocal;
  const V remainder = fused_less(t, run.low, fused_less(t, run.high, reach.high) + reach.low);
  const V t_low = remainder * reciprocal;

  const V step = t * rise.high;
  const V step_low =
      fused(t_low, rise.high, fused(t, rise.low, fused(t, rise.high, negated(step))));
  const auto sum = two_sum(c.p, step);
  const V low = sum.low + step_low;

  const V radius = fused(constant(c.k, cut_relative), magnitude(c.p) + magnitude(rise.high),
                         constant(c.k, cut_absolute));
  const V below = sum.high + (low - radius);
  const V above = sum.high + (low + radius);
  const auto bounded = constant(c.k, min_run) <= magnitude(run.high);
  return {{sum.high, low}, radius, below, bounded, both(bounded, below == above)};
}

/// The relative part of the rough cut's error bound (theorem rough_cut_encloses).
inline constexpr double rough_relative = 0x1p-49;

template <class V>
struct Enclosure {
  V below, above;
};

/// Two doubles on either side of the crossing, which mostly round to the same float or integer. All
/// inputs must be `moderate`, and |b - a| at least `min_run`, as it is for any float or integer.
template <class V>
CLIPCHECK_INLINE Enclosure<V> enclose_cut(const Crossing<V>& c) {
  const V rise = c.q - c.p;
  const V value = fused((c.k - c.a) / (c.b - c.a), rise, c.p);
  const V radius = fused(constant(c.k, rough_relative), magnitude(c.p) + magnitude(rise),
                         constant(c.k, cut_absolute));
  return {value - radius, value + radius};
}
