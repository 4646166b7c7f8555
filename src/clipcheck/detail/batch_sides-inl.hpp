// The short cut of one_side-inl.hpp on whole vectors, for clip_batch. Included by vector.cpp; see
// analysis-inl.hpp on inclusion.

/// For each number, the point `points[number ^ flip]`, in two lanes.
template <class D, class T>
HWY_INLINE hn::Vec<D> gather_points(D d, const Point<T>* points, const std::uint16_t* numbers,
                                    std::size_t flip) {
  if constexpr (hn::MaxLanes(D()) == 2) {
    return load_point(points[*numbers ^ flip]);
  } else {
    const hn::Half<D> half;
    return hn::Combine(d, gather_points(half, points, numbers + hn::MaxLanes(half) / 2, flip),
                       gather_points(half, points, numbers, flip));
  }
}

/// `ends` numbers the outer ends of `count` segments: twice the place, and 1 more for a second end.
/// Its last number is repeated to fill a vector. `out` holds a copy of each of these segments,
/// which is cut where that is certain. For the others, it calls `decline(place)`.
template <class T, class Decline>
HWY_INLINE void cut_outer_ends(const std::uint16_t* ends, std::size_t count, const Segment<T>* in,
                               const Window<T>& w, Segment<T>* out, std::uint8_t* visible,
                               const Decline& decline) {
  const Wide d;
  constexpr std::size_t step = lanes / 2;
  const auto* from = reinterpret_cast<const Point<T>*>(in);
  auto* to = reinterpret_cast<Point<T>*>(out);
  const auto low = hn::OddEven(hn::Set(d, w.ymin), hn::Set(d, w.xmin));
  const auto high = hn::OddEven(hn::Set(d, w.ymax), hn::Set(d, w.xmax));
  for (std::size_t i = 0; i < count; i += step) {
    const auto end = outer_end<T>(gather_points(d, from, ends + i, 0),
                                  gather_points(d, from, ends + i, 1), low, high);
    if (HWY_UNLIKELY(!hn::AllTrue(d, end.sure))) {
      for (std::size_t k = i; k < std::min(count, i + step); ++k) decline(ends[k] / 2);
      continue;
    }
    HWY_ALIGN_MAX double points[lanes];
    hn::Store(end.point, d, points);
#pragma GCC unroll 4
    for (std::size_t k = 0; k < step; ++k) {
      const std::size_t number = ends[i + k];
      store_as(Pair(), hn::Load(Pair(), points + 2 * k), &to[number].x);
      visible[number / 2] = 1;
    }
  }
}
