// One segment that is not `apart`, on two lanes. Included by vector.cpp; see analysis-inl.hpp on
// inclusion.

using Pair = hn::Full128<double>;

template <class T>
HWY_INLINE Point<hn::Vec<Pair>> load_ends(const Segment<T>& s) {
  const auto a = load_as_doubles(Pair(), &s.a.x);
  const auto b = load_as_doubles(Pair(), &s.b.x);
  return {hn::InterleaveLower(Pair(), a, b), hn::InterleaveUpper(Pair(), a, b)};
}

/// In stores as wide as the caller's loads, which could not be forwarded otherwise.
template <class T>
HWY_INLINE void store_ends(const Point<hn::Vec<Pair>>& p, Segment<T>& s) {
  const auto a = hn::InterleaveLower(Pair(), p.x, p.y);
  const auto b = hn::InterleaveUpper(Pair(), p.x, p.y);
  if constexpr (std::is_same_v<T, double>) {
    hn::StoreU(a, Pair(), &s.a.x);
    hn::StoreU(b, Pair(), &s.b.x);
  } else {
    const hn::Rebind<T, Pair> half;
    const hn::Full128<T> whole;
    hn::StoreU(hn::Combine(whole, hn::DemoteTo(half, b), hn::DemoteTo(half, a)), whole,
               reinterpret_cast<T*>(&s));
  }
}

/// Sets `how`, and returns whether the filters are sure of it.
template <class T>
HWY_INLINE bool settle(const Point<hn::Vec<Pair>>& p, const Window<T>& w,
                       Approach<hn::Vec<Pair>>& how) {
  const Pair d;
  const auto q = other_ends(d, p);
  auto low = load_as_doubles(d, &w.xmin);
  auto high = load_as_doubles(d, &w.xmax);
  if constexpr (!std::is_integral_v<T>) {  // With -0 as +0, as cut ends have it.
    low += hn::Zero(d);
    high += hn::Zero(d);
  }
  const Window<hn::Vec<Pair>> window{hn::Broadcast<0>(low), hn::Broadcast<1>(low),
                                     hn::Broadcast<0>(high), hn::Broadcast<1>(high)};
  how = approach(p, q, window, FilteredSide{});
  if (HWY_UNLIKELY(!hn::AllTrue(d, how.strict))) how = approach(p, q, window, FineSide{});
  return detail::both(fit_for_filter(w), hn::AllTrue(d, is_sure<T>(p, how)));
}

template <class T>
HWY_INLINE bool clip_one(const Segment<T>& s, const Window<T>& w, Segment<T>& piece) {
  const Pair d;
  const auto p = load_ends(s);
  Approach<hn::Vec<Pair>> how;
  if (HWY_LIKELY(settle(p, w, how))) {
    if (!hn::AllFalse(d, how.passes)) return false;
    const auto c = crossing(p, other_ends(d, p), how);
    const auto cut = rounded_cut<T>(d, c);
    if (HWY_LIKELY(hn::AllFalse(d, unless(how.outside, cut.certain)))) {
      store_ends(entry(p, how, c.k, cut.value), piece);
      return true;
    }
  }
  return clip_staged(s, w, piece);
}

template <class T>
HWY_INLINE bool hit_one(const Segment<T>& s, const Window<T>& w) {
  Approach<hn::Vec<Pair>> how;
  if (HWY_LIKELY(settle(load_ends(s), w, how))) return hn::AllFalse(Pair(), how.passes);
  return hit_staged(s, w);
}
