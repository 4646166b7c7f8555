// A segment with one end inside and the other beyond just one side, which is what most cuts of a
// plot or a viewport are. It crosses that side, so no corner need be tested. Here the first lane
// holds x and the second y. Included by vector.cpp; see analysis-inl.hpp on inclusion.

template <class V>
struct OuterEnd {
  V point;
  MaskOf<V> sure;  ///< Unless it is set in both lanes, the point means nothing.
};

/// The end that replaces p, if q is inside and p beyond one side (theorem outer_end_right).
template <class T, class V>
CLIPCHECK_INLINE OuterEnd<V> outer_end(const V& p, const V& q, const V& low, const V& high) {
  const auto below = p < low;
  const auto beyond = either(below, high < p);
  const V bound = choose(below, low, high);
  const auto cut = rounded_cut<T>(Crossing<V>{bound, p, q, other_lane(p), other_lane(q)});
  const auto is_such = both(differ(beyond, other_lane(p, beyond)), both(low <= q, q <= high));
  auto sure = unless(is_such, unless(beyond, cut.certain));
  if constexpr (!std::is_integral_v<T>)
    sure = both(sure, both(moderate(p), both(moderate(low), moderate(high))));
  return {choose(beyond, bound + constant(p, 0), other_lane(cut.value)), sure};
}

/// Sets `piece` if the segment is of this sort and the cut is certain, and else leaves it.
/// `second_is_outer` is only a guess (theorem cut_at_one_side_right).
template <class T, class S, class Guess>
CLIPCHECK_INLINE bool cut_at_one_side(const Segment<S>& s, const Window<S>& w,
                                      const Guess& second_is_outer, Segment<S>& piece) {
  const auto a = load_point(s.a);
  const auto b = load_point(s.b);
  const auto turned = in_all_lanes(second_is_outer);
  const auto end =
      outer_end<T>(choose(turned, b, a), choose(turned, a, b), load_min(w), load_max(w));
  if (!all_lanes(end.sure)) [[unlikely]] {
    return false;
  }
  store_points(choose(turned, a, end.point), choose(turned, end.point, b), piece);
  return true;
}
