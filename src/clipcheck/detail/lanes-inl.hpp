// The movement of lanes: into vector registers, within them, and out. Included by vector.cpp; see
// analysis-inl.hpp on inclusion.

using Pair = hn::Full128<double>;

template <class D>
HWY_INLINE unsigned bits(D d, hn::Mask<D> mask) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(d, mask, bytes.data());
  return hn::MaxLanes(D()) > 8 ? bytes[0] | bytes[1] << 8 : bytes[0];
}

HWY_INLINE bool all_lanes(hn::Mask<Pair> mask) { return hn::AllTrue(Pair(), mask); }
HWY_INLINE bool no_lane(hn::Mask<Pair> mask) { return hn::AllFalse(Pair(), mask); }
HWY_INLINE hn::Vec<Pair> first_lane(hn::Vec<Pair> v) { return hn::Broadcast<0>(v); }
HWY_INLINE hn::Vec<Pair> second_lane(hn::Vec<Pair> v) { return hn::Broadcast<1>(v); }

template <class V>
HWY_INLINE Point<V> other_ends(const Point<V>& p) {
  return {hn::Reverse2(hn::DFromV<V>(), p.x), hn::Reverse2(hn::DFromV<V>(), p.y)};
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

/// x in the first lane, and y in the second.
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
