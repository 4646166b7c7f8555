// Segments in vector registers. Included by vector.cpp; see analysis-inl.hpp on inclusion.
//
// Each lane holds one end of a segment, next to the lane of its other end. So the same templates
// serve `clip`, on two lanes, and `clip_batch`, on as many as there are.

template <class D>
HWY_INLINE unsigned bits(D d, hn::Mask<D> mask) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(d, mask, bytes.data());
  return hn::MaxLanes(D()) > 8 ? bytes[0] | bytes[1] << 8 : bytes[0];
}

/// With -0 as +0, as cut ends have it.
template <class D>
HWY_INLINE Window<hn::Vec<D>> broadcast(D d, const Window<double>& w) {
  const auto zero = hn::Zero(d);
  return {hn::Set(d, w.xmin) + zero, hn::Set(d, w.ymin) + zero, hn::Set(d, w.xmax) + zero,
          hn::Set(d, w.ymax) + zero};
}

template <class D, class T>
HWY_INLINE hn::Vec<D> load_as_doubles(D d, const T* from) {
  if constexpr (std::is_same_v<T, double>) {
    return hn::LoadU(d, from);
  } else {
    return hn::PromoteTo(d, hn::LoadU(hn::Rebind<T, D>(), from));
  }
}

/// Each lane must hold a T.
template <class D, class T>
HWY_INLINE void store_as(D d, hn::Vec<D> v, T* to) {
  if constexpr (std::is_same_v<T, double>) {
    hn::StoreU(v, d, to);
  } else {
    hn::StoreU(hn::DemoteTo(hn::Rebind<T, D>(), v), hn::Rebind<T, D>(), to);
  }
}

template <class D>
struct RoundedCut {
  hn::Vec<D> value;
  hn::Mask<D> certain;
};

/// The crossing, rounded to T.
template <class T, class D>
HWY_INLINE RoundedCut<D> rounded_cut(D d, const Crossing<hn::Vec<D>>& c) {
  if constexpr (std::is_same_v<T, double>) {
    const auto cut = estimate_cut(c);
    return {cut.value, cut.certain};
  } else {
    const auto [below, above] = enclose_cut(c);
    if constexpr (std::is_integral_v<T>) {
      return {hn::Round(below), hn::Round(below) == hn::Round(above)};
    } else {
      const hn::Rebind<T, D> narrow;
      const auto low = hn::PromoteTo(d, hn::DemoteTo(narrow, below));
      return {low + hn::Zero(d), low == hn::PromoteTo(d, hn::DemoteTo(narrow, above))};
    }
  }
}

template <class D>
HWY_INLINE Point<hn::Vec<D>> other_ends(D d, const Point<hn::Vec<D>>& p) {
  return {hn::Reverse2(d, p.x), hn::Reverse2(d, p.y)};
}

/// Whether the filters' signs hold for an end of type T.
template <class T, class V>
HWY_INLINE MaskOf<V> is_sure(const Point<V>& p, const Approach<V>& how) {
  if constexpr (std::is_integral_v<T>) return how.strict;
  return both(how.strict, both(moderate(p.x), moderate(p.y)));
}

/// Whether the filters may be used with this window.
template <class T>
HWY_INLINE bool fit_for_filter(const Window<T>& w) {
  if constexpr (std::is_integral_v<T>) return detail::both(w.xmin <= w.xmax, w.ymin <= w.ymax);
  const hn::Full128<double> d;
  const auto low = load_as_doubles(d, &w.xmin);
  const auto high = load_as_doubles(d, &w.xmax);
  return hn::AllTrue(d, both(low <= high, both(moderate(low), moderate(high))));
}
