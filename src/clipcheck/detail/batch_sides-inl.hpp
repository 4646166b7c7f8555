// The short cut of one_side-inl.hpp on whole vectors, for clip_batch. Included by vector.cpp; see
// analysis-inl.hpp on inclusion.

/// `ends` numbers the outer end of each of at most `room` segments: twice its place, and 1 more for
/// a second end. Writes the pieces that are certain, and calls `done(place, is_certain)` for each.
template <std::size_t room, class T, class Done>
HWY_INLINE void cut_outer_ends(std::span<const std::uint16_t> ends, const Segment<T>* in,
                               const Window<T>& w, Segment<T>* out, const Done& done) {
  const Wide d;
  constexpr std::size_t step = lanes / 2;
  const auto* from = reinterpret_cast<const Point<T>*>(in);
  auto* to = reinterpret_cast<Point<T>*>(out);
  HWY_ALIGN_MAX double outer[2 * room];
  HWY_ALIGN_MAX double inner[2 * room];
  std::uint8_t sure[room / step];

  const std::size_t padded = (ends.size() + step - 1) / step * step;
  for (std::size_t i = 0; i < padded; ++i) {
    const std::size_t end = ends[std::min(i, ends.size() - 1)];
    hn::Store(load_point(from[end]), Pair(), outer + 2 * i);
    hn::Store(load_point(from[end ^ 1]), Pair(), inner + 2 * i);
  }
  const auto low = hn::OddEven(hn::Set(d, w.ymin), hn::Set(d, w.xmin));
  const auto high = hn::OddEven(hn::Set(d, w.ymax), hn::Set(d, w.xmax));
  for (std::size_t i = 0; i < padded; i += step) {
    const auto end =
        outer_end<T>(hn::Load(d, outer + 2 * i), hn::Load(d, inner + 2 * i), low, high);
    hn::Store(end.point, d, outer + 2 * i);
    sure[i / step] = bits(d, end.sure);
  }
  for (std::size_t i = 0; i < ends.size(); ++i) {
    const std::size_t end = ends[i];
    const bool is_certain = (sure[i / step] >> i % step * 2 & 3) == 3;
    if (HWY_LIKELY(is_certain)) {
      store_as(Pair(), hn::Load(Pair(), outer + 2 * i), &to[end].x);
      store_as(Pair(), hn::Load(Pair(), inner + 2 * i), &to[end ^ 1].x);
    }
    done(end / 2, is_certain);
  }
}
