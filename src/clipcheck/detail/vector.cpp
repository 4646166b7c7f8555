// Each lane holds one end of a segment, next to the lane of its other end. So the same templates
// serve `clip`, on two lanes, and `clip_batch`, on as many as there are.
#include "clipcheck/detail/vector.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <utility>

#include "clipcheck/detail/scalar_lanes.hpp"
#include "clipcheck/detail/staged.hpp"
#include "clipcheck/detail/targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "clipcheck/detail/vector.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace clipcheck::HWY_NAMESPACE {

std::size_t clip_each(const Segment<double>* in, std::size_t count, const Window<double>& w,
                      Segment<double>* out, std::uint8_t* visible) {
  std::size_t total = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const auto piece = detail::staged_clip<double>(in[i], w);
    if (piece) out[i] = *piece;
    visible[i] = piece ? 1 : 0;
    total += visible[i];
  }
  return total;
}

#if CLIPCHECK_VECTOR_TARGET

namespace hn = hwy::HWY_NAMESPACE;

// clang-format off
template <class M> HWY_INLINE M both(M a, M b) { return hn::And(a, b); }
template <class M> HWY_INLINE M either(M a, M b) { return hn::Or(a, b); }
template <class M> HWY_INLINE M differ(M a, M b) { return hn::Xor(a, b); }
template <class M> HWY_INLINE M unless(M a, M b) { return hn::AndNot(b, a); }
template <class M, class V> HWY_INLINE V choose(M m, V a, V b) { return hn::IfThenElse(m, a, b); }
template <class V> HWY_INLINE V constant(V /*like*/, double v) { return hn::Set(hn::DFromV<V>(), v); }
template <class V> HWY_INLINE V magnitude(V v) { return hn::Abs(v); }
template <class V> HWY_INLINE V negated(V v) { return hn::Neg(v); }
template <class V> HWY_INLINE V fused(V a, V b, V c) { return hn::MulAdd(a, b, c); }
template <class V> HWY_INLINE V fused_less(V a, V b, V c) { return hn::NegMulAdd(a, b, c); }
// clang-format on

#include "clipcheck/detail/analysis-inl.hpp"
#include "clipcheck/detail/cut-inl.hpp"
#include "clipcheck/detail/filter-inl.hpp"

template <class D>
HWY_INLINE unsigned bits(D d, hn::Mask<D> mask) {
  std::uint8_t bytes[8] = {};
  hn::StoreMaskBits(d, mask, bytes);
  return bytes[0];
}

using Wide = hn::ScalableTag<double>;
constexpr std::size_t lanes = hn::MaxLanes(Wide());

#include "clipcheck/detail/cut_queue-inl.hpp"

/// Sets the even bit of each segment if the bit of either of its ends is set.
HWY_INLINE unsigned per_segment(unsigned ends) { return (ends | ends >> 1) & 0x55U; }

/// With -0 as +0, as cut ends have it.
template <class D>
HWY_INLINE Window<hn::Vec<D>> broadcast(D d, const Window<double>& w) {
  const auto zero = hn::Zero(d);
  return {hn::Set(d, w.xmin) + zero, hn::Set(d, w.ymin) + zero, hn::Set(d, w.xmax) + zero,
          hn::Set(d, w.ymax) + zero};
}

template <class D>
HWY_INLINE Point<hn::Vec<D>> load_ends(D d, const Segment<double>* in) {
  Point<hn::Vec<D>> p;
  hn::LoadInterleaved2(d, reinterpret_cast<const double*>(in), p.x, p.y);
  return p;
}

template <class D>
HWY_INLINE Point<hn::Vec<D>> other_ends(D d, const Point<hn::Vec<D>>& p) {
  return {hn::Reverse2(d, p.x), hn::Reverse2(d, p.y)};
}

HWY_INLINE bool fit_for_filter(const Window<double>& w) {
  const hn::Full128<double> d;
  const auto low = hn::LoadU(d, &w.xmin);
  const auto high = hn::LoadU(d, &w.xmax);
  return hn::AllTrue(d, both(low <= high, both(moderate(low), moderate(high))));
}

std::optional<Segment<double>> clip_one(const Segment<double>& s, const Window<double>& w) {
  const hn::Full128<double> d;
  const auto p = load_ends(d, &s);
  const auto q = other_ends(d, p);
  const auto window = broadcast(d, w);
  if (!hn::AllFalse(d, apart(p, q, window))) return std::nullopt;
  const bool fit = fit_for_filter(w);
  const auto inside = both(both(window.xmin <= p.x, p.x <= window.xmax),
                           both(window.ymin <= p.y, p.y <= window.ymax));
  if (hn::AllTrue(d, inside) && fit) return s;
  const auto how = approach(p, q, window, FilteredSide{});
  if (HWY_LIKELY(fit && hn::AllTrue(d, both(how.strict, both(moderate(p.x), moderate(p.y)))))) {
    if (!hn::AllFalse(d, how.passes)) return std::nullopt;
    const auto c = crossing(p, q, how);
    const auto cut = estimate_cut(c);
    if (HWY_LIKELY(hn::AllFalse(d, unless(how.outside, cut.certain)))) {
      const auto end = entry(p, how, c.k, cut.value);
      Segment<double> piece;
      hn::StoreInterleaved2(end.x, end.y, d, reinterpret_cast<double*>(&piece));
      return piece;
    }
  }
  return detail::staged_clip<double>(s, w);
}

/// Decides `count` segments, a multiple of lanes / 2, and writes all but the queued coordinates.
HWY_INLINE std::size_t decide_block(const Segment<double>* in, std::size_t count,
                                    const Window<double>& w, Segment<double>* out,
                                    std::uint8_t* visible, CutQueue& queue) {
  const Wide d;
  const hn::RebindToSigned<Wide> integers;
  constexpr std::size_t step = lanes / 2;
  constexpr unsigned all = 0x55U >> (8 - lanes);
  const auto window = broadcast(d, w);
  auto x_place = hn::ShiftLeft<1>(hn::Iota(integers, 0));
  std::size_t total = 0;
  for (std::size_t i = 0; i < count; i += step, x_place += hn::Set(integers, 2 * lanes)) {
    const auto p = load_ends(d, in + i);
    const auto q = other_ends(d, p);
    const auto how = approach(p, q, window, FilteredSide{});
    const auto c = crossing(p, q, how);
    const auto end = entry(p, how, c.k, c.k);

    const unsigned away = bits(d, how.apart);
    const unsigned unsure =
        per_segment(~(bits(d, both(moderate(p.x), moderate(p.y))) & (away | bits(d, how.strict)))) &
        all;
    const unsigned shown = (per_segment(away | bits(d, how.passes)) | unsure) ^ all;
    const auto place = choose(how.vertical, hn::BitCast(d, x_place + hn::Set(integers, 1)),
                              hn::BitCast(d, x_place));
    queue.push(c, place, 3 * shown & bits(d, how.outside));

    // Spreads bits 0, 2, 4 and 6 over four bytes.
    const std::uint32_t flags =
        ((shown & 0x11U) * 0x1001U + (shown & 0x44U) * 0x40040U) & 0x1010101U;
    std::memcpy(visible + i, &flags, step);
    total += std::popcount(shown);
    hn::StoreInterleaved2(end.x, end.y, d, reinterpret_cast<double*>(out + i));
    if (HWY_UNLIKELY(unsure != 0)) {
      Segment<double> saved[step];  // The store may have overwritten `in`.
      hn::StoreInterleaved2(p.x, p.y, d, reinterpret_cast<double*>(saved));
      for (unsigned left = unsure; left != 0; left &= left - 1) {
        const std::size_t j = std::countr_zero(left) / 2;
        total += clip_each(saved + j, 1, w, out + i + j, visible + i + j);
      }
    }
  }
  return total;
}

std::size_t clip_many(const Segment<double>* in, std::size_t count, const Window<double>& w,
                      Segment<double>* out, std::uint8_t* visible) {
  const std::size_t whole = fit_for_filter(w) ? count - count % (lanes / 2) : 0;
  CutQueue queue;
  std::size_t total = 0;
  for (std::size_t i = 0; i < whole; i += CutQueue::block) {
    total +=
        decide_block(in + i, std::min(CutQueue::block, whole - i), w, out + i, visible + i, queue);
    queue.flush(reinterpret_cast<double*>(out + i));
  }
  return total + clip_each(in + whole, count - whole, w, out + whole, visible + whole);
}

#else

std::optional<Segment<double>> clip_one(const Segment<double>& s, const Window<double>& w) {
  return detail::staged_clip<double>(s, w);
}

std::size_t clip_many(const Segment<double>* in, std::size_t count, const Window<double>& w,
                      Segment<double>* out, std::uint8_t* visible) {
  return clip_each(in, count, w, out, visible);
}

#endif

}  // namespace clipcheck::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace clipcheck {

HWY_EXPORT(clip_one);
HWY_EXPORT(clip_many);

std::optional<Segment<double>> detail::vector_clip(const Segment<double>& s,
                                                   const Window<double>& w) {
  return HWY_DYNAMIC_DISPATCH(clip_one)(s, w);
}

std::size_t detail::vector_clip_batch(const Segment<double>* in, std::size_t count,
                                      const Window<double>& w, Segment<double>* out,
                                      std::uint8_t* visible) {
  return HWY_DYNAMIC_DISPATCH(clip_many)(in, count, w, out, visible);
}

}  // namespace clipcheck
#endif
