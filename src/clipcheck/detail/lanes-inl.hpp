// The movement of lanes: into vector registers, within them, and out. Included by vector.cpp; see
// analysis-inl.hpp on inclusion.

HWY_INLINE hn::Vec<Pair> first_lane(hn::Vec<Pair> v) { return hn::Broadcast<0>(v); }
HWY_INLINE hn::Vec<Pair> second_lane(hn::Vec<Pair> v) { return hn::Broadcast<1>(v); }

/// Swaps each even lane with the next.
template <class V>
HWY_INLINE V other_lane(V v) {
  return hn::Reverse2(hn::DFromV<V>(), v);
}

/// The same for a mask on vectors like `v`.
template <class V>
HWY_INLINE MaskOf<V> other_lane(V /*v*/, MaskOf<V> mask) {
  return hn::MaskFromVec(other_lane(hn::VecFromMask(hn::DFromV<V>(), mask)));
}

template <class V>
HWY_INLINE Point<V> other_ends(const Point<V>& p) {
  return {other_lane(p.x), other_lane(p.y)};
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

/// x in the first lane, and y in the second.
template <class T>
HWY_INLINE hn::Vec<Pair> load_point(const Point<T>& p) {
  return load_as_doubles(Pair(), &p.x);
}

template <class T>
HWY_INLINE hn::Vec<Pair> load_min(const Window<T>& w) {
  return load_as_doubles(Pair(), &w.xmin);
}

template <class T>
HWY_INLINE hn::Vec<Pair> load_max(const Window<T>& w) {
  return load_as_doubles(Pair(), &w.xmax);
}

template <class T>
HWY_INLINE Point<hn::Vec<Pair>> load_ends(const Segment<T>& s) {
  const auto a = load_point(s.a);
  const auto b = load_point(s.b);
  return {hn::InterleaveLower(Pair(), a, b), hn::InterleaveUpper(Pair(), a, b)};
}

/// In stores as wide as the caller's loads, which could not be forwarded otherwise.
template <class T>
HWY_INLINE void store_points(hn::Vec<Pair> a, hn::Vec<Pair> b, Segment<T>& s) {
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

template <class T>
HWY_INLINE void store_ends(const Point<hn::Vec<Pair>>& p, Segment<T>& s) {
  store_points(hn::InterleaveLower(Pair(), p.x, p.y), hn::InterleaveUpper(Pair(), p.x, p.y), s);
}
