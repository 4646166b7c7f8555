// One segment that is not `apart`, on two lanes. S is T, or the provers' symbol for it. Included by
// vector.cpp; see analysis-inl.hpp on inclusion.

/// Sets `how`, and returns whether the filters are sure of it.
template <class T, class V, class S>
CLIPCHECK_INLINE bool settle(const Point<V>& p, const Window<S>& w, Approach<V>& how) {
  const auto q = other_ends(p);
  V low = load_min(w);
  V high = load_max(w);
  if constexpr (!std::is_integral_v<T>) {  // With -0 as +0, as cut ends have it.
    low = low + constant(low, 0);
    high = high + constant(low, 0);
  }
  const Window<V> window{first_lane(low), second_lane(low), first_lane(high), second_lane(high)};
  how = approach(p, q, window, FilteredSide{});
  if (!all_lanes(how.strict)) how = approach(p, q, window, FineSide{});
  return detail::both(fit_for_filter<T>(w), all_lanes(is_sure<T>(p, how)));
}

/// Theorem clip_one_right.
template <class T, class S>
CLIPCHECK_INLINE bool clip_one(const Segment<S>& s, const Window<S>& w, Segment<S>& piece) {
  const auto p = load_ends(s);
  Approach<decltype(p.x)> how;
  if (settle<T>(p, w, how)) [[likely]] {
    if (!no_lane(how.passes)) return false;
    const auto end = visible_end<T>(p, how);
    if (no_lane(end.uncertain)) [[likely]] {
      store_ends(end.point, piece);
      return true;
    }
  }
  return clip_staged<T>(s, w, piece);
}

/// Theorem hit_one_right.
template <class T, class S>
CLIPCHECK_INLINE bool hit_one(const Segment<S>& s, const Window<S>& w) {
  const auto p = load_ends(s);
  Approach<decltype(p.x)> how;
  if (settle<T>(p, w, how)) [[likely]] {
    return no_lane(how.passes);
  }
  return hit_staged(s, w);
}
