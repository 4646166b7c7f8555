// Compiles the vector path once for each instruction set, and chooses among them at run time.
#include "clipcheck/detail/vector.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <utility>

#include "clipcheck/clip.hpp"
#include "clipcheck/detail/scalar_lanes.hpp"
#include "clipcheck/detail/sorting.hpp"
#include "clipcheck/detail/staged.hpp"
#include "clipcheck/detail/targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "clipcheck/detail/vector.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format off
#include <hwy/cache_control.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace clipcheck::HWY_NAMESPACE {

template <class T>
HWY_NOINLINE bool clip_staged(const Segment<T>& s, const Window<T>& w, Segment<T>& piece) {
  const auto found = detail::staged_clip<T>(convert<double>(s), convert<double>(w));
  if (found) piece = convert<T>(*found);
  return found.has_value();
}

template <class T>
HWY_NOINLINE bool hit_staged(const Segment<T>& s, const Window<T>& w) {
  return detail::staged_intersects(convert<double>(s), convert<double>(w));
}

template <class T>
std::size_t clip_each(const Segment<T>* in, std::size_t count, const Window<T>& w, Segment<T>* out,
                      std::uint8_t* visible) {
  std::size_t total = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const auto piece = clip(in[i], w);
    if (piece) out[i] = *piece;
    total += visible[i] = piece ? 1 : 0;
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

template <class T, class V>
HWY_INLINE V round_to(V v) {
  const hn::DFromV<V> d;
  if constexpr (std::is_integral_v<T>) {
    return hn::Round(v);
  } else {
    return hn::PromoteTo(d, hn::DemoteTo(hn::Rebind<T, decltype(d)>(), v));
  }
}

#include "clipcheck/detail/analysis-inl.hpp"
#include "clipcheck/detail/cut-inl.hpp"
#include "clipcheck/detail/filter-inl.hpp"

using Wide = hn::ScalableTag<double>;
constexpr std::size_t lanes = hn::MaxLanes(Wide());

// Each needs those before it.
// clang-format off
#include "clipcheck/detail/lanes-inl.hpp"
#include "clipcheck/detail/ends-inl.hpp"
#include "clipcheck/detail/single-inl.hpp"
#include "clipcheck/detail/batch-inl.hpp"
// clang-format on

#else

template <class T>
bool clip_one(const Segment<T>& s, const Window<T>& w, Segment<T>& piece) {
  return clip_staged(s, w, piece);
}

template <class T>
bool hit_one(const Segment<T>& s, const Window<T>& w) {
  return hit_staged(s, w);
}

template <class T>
std::size_t clip_many(const Segment<T>* in, std::size_t count, const Window<T>& w, Segment<T>* out,
                      std::uint8_t* visible) {
  return clip_each(in, count, w, out, visible);
}

#endif

// On two lanes, AVX-512's mask registers cost more than they save. Highway compiles AVX2 first.
#undef CLIPCHECK_SINGLE
#if HWY_TARGET < HWY_AVX2 && (HWY_TARGETS & HWY_AVX2) && HWY_STATIC_TARGET != HWY_AVX2
#define CLIPCHECK_SINGLE(name, T, suffix) N_AVX2::name##_##suffix
#else
#define CLIPCHECK_SINGLE(name, T, suffix) name##_one<T>
#endif

// Highway dispatches only to plain functions.
#define CLIPCHECK_KERNELS(T, suffix)                                                            \
  HWY_NOINLINE bool clip_##suffix(const Segment<T>& s, const Window<T>& w, Segment<T>& piece) { \
    return CLIPCHECK_SINGLE(clip, T, suffix)(s, w, piece);                                      \
  }                                                                                             \
  HWY_NOINLINE bool hit_##suffix(const Segment<T>& s, const Window<T>& w) {                     \
    return CLIPCHECK_SINGLE(hit, T, suffix)(s, w);                                              \
  }                                                                                             \
  std::size_t batch_##suffix(const Segment<T>* in, std::size_t count, const Window<T>& w,       \
                             Segment<T>* out, std::uint8_t* visible) {                          \
    return clip_many(in, count, w, out, visible);                                               \
  }

CLIPCHECK_KERNELS(double, f64)
CLIPCHECK_KERNELS(float, f32)
CLIPCHECK_KERNELS(std::int32_t, i32)

}  // namespace clipcheck::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace clipcheck {

#define CLIPCHECK_DISPATCH(T, suffix)                                                     \
  HWY_EXPORT(clip_##suffix);                                                              \
  HWY_EXPORT(hit_##suffix);                                                               \
  HWY_EXPORT(batch_##suffix);                                                             \
  bool detail::clip_in_full(const Segment<T>& s, const Window<T>& w, Segment<T>& piece) { \
    return HWY_DYNAMIC_DISPATCH(clip_##suffix)(s, w, piece);                              \
  }                                                                                       \
  bool detail::intersects_in_full(const Segment<T>& s, const Window<T>& w) {              \
    return HWY_DYNAMIC_DISPATCH(hit_##suffix)(s, w);                                      \
  }                                                                                       \
  std::size_t detail::vector_clip_batch(const Segment<T>* in, std::size_t count,          \
                                        const Window<T>& w, Segment<T>* out,              \
                                        std::uint8_t* visible) {                          \
    return HWY_DYNAMIC_DISPATCH(batch_##suffix)(in, count, w, out, visible);              \
  }

CLIPCHECK_DISPATCH(double, f64)
CLIPCHECK_DISPATCH(float, f32)
CLIPCHECK_DISPATCH(std::int32_t, i32)

}  // namespace clipcheck
#endif
