// Many segments, a block at a time. Comparisons in their own type settle those that are all inside
// or all beyond one side. The rest are packed together as doubles, so that no lane is wasted on the
// first kind. Included by vector.cpp; see analysis-inl.hpp on inclusion.

/// With -0 as +0, as cut ends have it.
template <class D>
HWY_INLINE Window<hn::Vec<D>> broadcast(D d, const Window<double>& w) {
  const auto zero = hn::Zero(d);
  return {hn::Set(d, w.xmin) + zero, hn::Set(d, w.ymin) + zero, hn::Set(d, w.xmax) + zero,
          hn::Set(d, w.ymax) + zero};
}

/// A segment's flag. The filters are sure of the first two.
enum Outcome : std::uint8_t { hidden = 0, shown = 1, unsure = 2 };

/// Segments that need arithmetic, with an end in each lane. Deciding and cutting are two loops,
/// since together they need more registers than AVX2 has.
template <class T>
class Waiting {
 public:
  static constexpr std::size_t room = 128;
  static constexpr std::size_t step = lanes / 2;

  HWY_ALIGN_MAX Segment<double> segments[room];
  std::uint8_t outcomes[room];

  /// Clips in place `count` segments, a multiple of `step`. None is `apart`.
  HWY_INLINE void clip(std::size_t count, const Window<double>& w) {
    decide(count, w);
    cut(count);
  }

 private:
  HWY_INLINE Point<hn::Vec<Wide>> ends_at(std::size_t i) const {
    Point<hn::Vec<Wide>> p;
    hn::LoadInterleaved2(Wide(), reinterpret_cast<const double*>(segments + i), p.x, p.y);
    return p;
  }

  HWY_INLINE void decide(std::size_t count, const Window<double>& w) {
    const Wide d;
    const auto window = broadcast(d, w);
    // Once it has failed twice, the first filter is left out for the rest of the block.
    std::size_t i = 0;
    for (int failures = 0; i < count && failures < 2; i += step) {
      if (HWY_UNLIKELY(!decide_at(i, window, FilteredSide{}))) {
        decide_at(i, window, FineSide{});
        ++failures;
      }
    }
    for (; i < count; i += step) decide_at(i, window, FineSide{});
  }

  /// Returns whether `side` knew each sign.
  template <class Side>
  HWY_INLINE bool decide_at(std::size_t i, const Window<hn::Vec<Wide>>& window, Side side) {
    const Wide d;
    const auto p = ends_at(i);
    const auto how = approach(p, other_ends(p), window, side);
    hn::Store(how.bound, d, bounds_ + 2 * i);
    hn::Store(hn::VecFromMask(d, how.vertical), d, vertical_ + 2 * i);
    hn::Store(hn::VecFromMask(d, how.outside), d, outside_ + 2 * i);
    passes_[i] = bits(d, how.passes);
    sure_[i] = bits(d, is_sure<T>(p, how));
    return hn::AllTrue(d, how.strict);
  }

  HWY_INLINE void cut(std::size_t count) {
    const Wide d;
    constexpr unsigned all = 0x55U >> (8 - lanes);
    for (std::size_t i = 0; i < count; i += step) {
      const auto p = ends_at(i);
      Approach<hn::Vec<Wide>> how;
      how.outside = hn::MaskFromVec(hn::Load(d, outside_ + 2 * i));
      how.vertical = hn::MaskFromVec(hn::Load(d, vertical_ + 2 * i));
      how.bound = hn::Load(d, bounds_ + 2 * i);
      const auto [end, uncertain] = visible_end<T>(p, how);
      hn::StoreInterleaved2(end.x, end.y, d, reinterpret_cast<double*>(segments + i));

      const auto [visible, doubtful] =
          detail::sort_outcomes(passes_[i], sure_[i], bits(d, uncertain), all);
      const std::uint32_t flags =
          even_bits_as_bytes(visible) * shown + even_bits_as_bytes(doubtful) * unsure;
      std::memcpy(outcomes + i, &flags, step);
    }
  }

  HWY_ALIGN_MAX double bounds_[2 * room];
  HWY_ALIGN_MAX double vertical_[2 * room];
  HWY_ALIGN_MAX double outside_[2 * room];
  unsigned passes_[room], sure_[room];
};

template <class T>
class Batch {
 public:
  static constexpr std::size_t group = 8;

  /// The window must be fit for the filters.
  HWY_INLINE Batch(const Segment<T>* in, const Window<T>& w, Segment<T>* out, std::uint8_t* visible)
      : in_(in), w_(w), out_(out), visible_(visible) {}

  /// `count` is a multiple of `group`.
  HWY_INLINE std::size_t run(std::size_t count) {
    std::size_t total = 0;
    for (std::size_t next = 0; next < count;) {
      const std::size_t start = next;
      std::size_t waiting = triage(next, count, total);
      // Where most segments wait, few are so simple, and the search costs more than it saves.
      waiting = 2 * waiting < next - start ? cut_at_sides(start, waiting, total) : list_all();
      if (waiting > 0) total += clip_waiting(start, waiting);
    }
    return total;
  }

 private:
  static constexpr std::size_t room = Waiting<T>::room;
  static constexpr std::size_t block = 0x1000;
  using Own = hn::ScalableTag<T>;

  /// A group in which some segments wait. Each segment has four bits of a word.
  struct OpenGroup {
    unsigned first;   ///< Its place from the start of the block.
    unsigned open;    ///< The first bit of those that wait.
    unsigned beyond;  ///< The bits of the coordinates that are not in the window.
  };

  /// Takes groups from `next` on, until nearly `room` segments wait. Returns how many do.
  HWY_INLINE std::size_t triage(std::size_t& next, std::size_t count, std::size_t& total) {
    const Own d;
    constexpr std::size_t own_lanes = hn::MaxLanes(Own());
    constexpr std::size_t ahead = 8192 / sizeof(Segment<T>);
    const auto low = hn::OddEven(hn::Set(d, w_.ymin), hn::Set(d, w_.xmin));
    const auto high = hn::OddEven(hn::Set(d, w_.ymax), hn::Set(d, w_.xmax));
    const Segment<T>* in = in_;
    Segment<T>* out = out_;
    std::uint8_t* visible = visible_;
    const std::size_t start = next;
    const std::size_t end = std::min(count, start + block);
    std::size_t waiting = 0;
    std::size_t within = 0;
    std::size_t groups = 0;
    std::size_t i = start;
    for (; i < end && waiting + group <= room; i += group) {
      const T* numbers = reinterpret_cast<const T*>(in + i);
      unsigned at_min = 0;
      unsigned at_max = 0;
#pragma GCC unroll 16
      for (std::size_t k = 0; k < 4 * group; k += own_lanes) {
        const auto v = hn::LoadU(d, numbers + k);
        at_min |= bits(d, order_bit<T>(low, v)) << k;
        at_max |= bits(d, order_bit<T>(v, high)) << k;
      }
      const auto [inside, open] = detail::sort_segments<T>(at_min, at_max);
      const std::uint64_t flags = fourth_bits_as_bytes(inside);
      std::memcpy(visible + i, &flags, group);
      within += std::popcount(inside);
      const std::size_t later = std::min(i + ahead, count - group);
      for (std::size_t k = 0; k < group; k += 64 / sizeof(Segment<T>))
        hwy::Prefetch(in + later + k);
      if ((inside | open) == 0) continue;
      for (std::size_t k = 0; k < group; k += 64 / sizeof(Segment<T>))
        hwy::Prefetch(out + later + k);
      if (open != detail::each_segment) {
#pragma GCC unroll 16
        for (std::size_t k = 0; k < 4 * group; k += own_lanes)
          hn::StoreU(hn::LoadU(d, numbers + k), d, reinterpret_cast<T*>(out + i) + k);
      }
      if (open == 0) continue;
      groups_[groups++] = {static_cast<unsigned>(i - start), open,
                           std::is_integral_v<T> ? at_min | at_max : ~(at_min & at_max)};
      waiting += std::popcount(open);
    }
    group_count_ = groups;
    next = i;
    total += within;
    return waiting;
  }

  HWY_INLINE std::size_t list_all() {
    std::size_t count = 0;
    for (const OpenGroup& one : std::span(groups_, group_count_))
      count = append_places(fourth_bits_packed(one.open), one.first, places_, count);
    return count;
  }

  /// Settles the waiting segments that have one coordinate beyond the window, and lists the rest.
  /// Returns how many those are.
  HWY_INLINE std::size_t cut_at_sides(std::size_t start, std::size_t waiting, std::size_t& total) {
    using detail::each_segment;
    std::uint16_t outer_ends[room + group];
    std::size_t count = 0;
    std::size_t rest = 0;
    for (const auto& [first, open, beyond] : std::span(groups_, group_count_)) {
      const unsigned outer = (beyond | beyond >> 1) & 0x55555555U;  // A bit for each end.
      const unsigned cornered = beyond & beyond >> 1;
      const unsigned hard = cornered | cornered >> 2 | (outer & outer >> 2);
      // Triage has not copied a group in which all wait.
      const unsigned simple = open == each_segment ? 0 : open & ~hard;
      const unsigned ends = even_bits_packed(outer & (simple | simple << 2));
      count = append_places(ends & 0xff, 2 * first, outer_ends, count);
      count = append_places(ends >> 16, 2 * first + 8, outer_ends, count);
      rest = append_places(fourth_bits_packed(open ^ simple), first, places_, rest);
    }
    if (count > 0) std::fill_n(outer_ends + count, lanes / 2, outer_ends[count - 1]);
    cut_outer_ends(outer_ends, count, in_ + start, w_, out_ + start, visible_ + start,
                   [&](std::uint16_t place) { places_[rest++] = place; });
    total += waiting - rest;
    return rest;
  }

  HWY_INLINE std::size_t clip_waiting(std::size_t start, std::size_t waiting) {
    const hn::CappedTag<double, 4> d;
    const Segment<T>* in = in_ + start;
    Segment<T>* out = out_ + start;
    std::uint8_t* visible = visible_ + start;
    const std::size_t padded = (waiting + lanes / 2 - 1) / (lanes / 2) * (lanes / 2);
    std::fill(places_ + waiting, places_ + padded, places_[0]);
    for (std::size_t i = 0; i < padded; ++i) {
      for (std::size_t k = 0; k < 4; k += hn::MaxLanes(d)) {
        hn::Store(load_as_doubles(d, reinterpret_cast<const T*>(in + places_[i]) + k), d,
                  reinterpret_cast<double*>(waiting_.segments + i) + k);
      }
    }
    waiting_.clip(padded, convert<double>(w_));
    std::size_t total = 0;
    for (std::size_t i = 0; i < waiting; ++i) {
      const std::size_t place = places_[i];
      std::uint8_t outcome = waiting_.outcomes[i];
      if (HWY_UNLIKELY(outcome >= unsure)) {
        outcome = clip_staged(in[place], w_, out[place]) ? shown : hidden;
      } else {
        for (std::size_t k = 0; k < 4; k += hn::MaxLanes(d)) {
          store_as(d, hn::Load(d, reinterpret_cast<double*>(waiting_.segments + i) + k),
                   reinterpret_cast<T*>(out + place) + k);
        }
      }
      total += visible[place] = outcome;
    }
    return total;
  }

  const Segment<T>* in_;
  Window<T> w_;
  Segment<T>* out_;
  std::uint8_t* visible_;
  OpenGroup groups_[room];
  std::size_t group_count_ = 0;
  std::uint16_t places_[room + group];  ///< From the start of the block.
  Waiting<T> waiting_;
};

template <class T>
HWY_INLINE std::size_t clip_many(const Segment<T>* in, std::size_t count, const Window<T>& w,
                                 Segment<T>* out, std::uint8_t* visible) {
  const std::size_t whole = fit_for_filter<T>(w) ? count - count % Batch<T>::group : 0;
  return Batch<T>(in, w, out, visible).run(whole) +
         detail::clip_each(in + whole, count - whole, w, out + whole, visible + whole);
}
