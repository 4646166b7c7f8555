// Compiles the vector path once for each instruction set, and chooses among them at run time.
#include "clipcheck/detail/vector.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <span>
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

#if CLIPCHECK_VECTOR_TARGET

namespace hn = hwy::HWY_NAMESPACE;

#define CLIPCHECK_VECTOR_PRIMITIVES
#include "clipcheck/primitives.hpp"
#undef CLIPCHECK_VECTOR_PRIMITIVES

#include "clipcheck/detail/analysis-inl.hpp"
#include "clipcheck/detail/cut-inl.hpp"
#include "clipcheck/detail/filter-inl.hpp"

using Wide = hn::ScalableTag<double>;
constexpr std::size_t lanes = hn::MaxLanes(Wide());

// Each needs those before it.
// clang-format off
#include "clipcheck/detail/lanes-inl.hpp"
#include "clipcheck/detail/ends-inl.hpp"
#include "clipcheck/detail/one_side-inl.hpp"
#include "clipcheck/detail/single-inl.hpp"
#include "clipcheck/detail/places-inl.hpp"
#include "clipcheck/detail/batch_sides-inl.hpp"
#include "clipcheck/detail/batch-inl.hpp"
// clang-format on

#else

template <class T>
bool clip_one(const Segment<T>& s, const Window<T>& w, Segment<T>& piece) {
  return clip_staged(s, w, piece);
}

template <class T>
bool cut_at_one_side(const Segment<T>& s, const Window<T>& w, bool /*second_is_outer*/,
                     Segment<T>& piece) {
  return clip_staged(s, w, piece);
}

template <class T>
bool hit_one(const Segment<T>& s, const Window<T>& w) {
  return hit_staged(s, w);
}

template <class T>
std::size_t clip_many(const Segment<T>* in, std::size_t count, const Window<T>& w, Segment<T>* out,
                      std::uint8_t* visible) {
  return detail::clip_each(in, count, w, out, visible);
}

#endif

// On two lanes, AVX-512's mask registers cost more than they save. Highway compiles AVX2 first.
#undef CLIPCHECK_SINGLE
#if HWY_TARGET < HWY_AVX2 && (HWY_TARGETS & HWY_AVX2) && HWY_STATIC_TARGET != HWY_AVX2
#define CLIPCHECK_SINGLE(kernel, function) N_AVX2::kernel
#else
#define CLIPCHECK_SINGLE(kernel, function) function
#endif

// Highway dispatches only to plain functions.
#define CLIPCHECK_KERNELS(T, suffix)                                                            \
  HWY_NOINLINE bool clip_##suffix(const Segment<T>& s, const Window<T>& w, Segment<T>& piece) { \
    return CLIPCHECK_SINGLE(clip_##suffix, clip_one<T>)(s, w, piece);                           \
  }                                                                                             \
  HWY_NOINLINE bool side_##suffix(const Segment<T>& s, const Window<T>& w, bool second,         \
                                  Segment<T>& piece) {                                          \
    return CLIPCHECK_SINGLE(side_##suffix, cut_at_one_side<T>)(s, w, second, piece);            \
  }                                                                                             \
  HWY_NOINLINE bool hit_##suffix(const Segment<T>& s, const Window<T>& w) {                     \
    return CLIPCHECK_SINGLE(hit_##suffix, hit_one<T>)(s, w);                                    \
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

#if (HWY_TARGETS & (HWY_TARGETS - 1)) == 0
#define CLIPCHECK_CHOSEN(kernel) HWY_STATIC_DISPATCH(kernel)
#else
#define CLIPCHECK_CHOSEN(kernel) HWY_DISPATCH_TABLE(kernel)[chosen_target().GetIndex()]

/// HWY_DYNAMIC_DISPATCH would call into Highway's library for this on every segment.
static hwy::ChosenTarget& chosen_target() {
  static hwy::ChosenTarget& chosen = hwy::GetChosenTarget();
  return chosen;
}
#endif

#define CLIPCHECK_DISPATCH(T, suffix)                                                          \
  HWY_EXPORT(clip_##suffix);                                                                   \
  HWY_EXPORT(side_##suffix);                                                                   \
  HWY_EXPORT(hit_##suffix);                                                                    \
  HWY_EXPORT(batch_##suffix);                                                                  \
  bool detail::clip_in_full(const Segment<T>& s, const Window<T>& w, Segment<T>& piece) {      \
    return CLIPCHECK_CHOSEN(clip_##suffix)(s, w, piece);                                       \
  }                                                                                            \
  bool detail::clip_at_one_side(const Segment<T>& s, const Window<T>& w, bool second_is_outer, \
                                Segment<T>& piece) {                                           \
    return CLIPCHECK_CHOSEN(side_##suffix)(s, w, second_is_outer, piece);                      \
  }                                                                                            \
  bool detail::intersects_in_full(const Segment<T>& s, const Window<T>& w) {                   \
    return CLIPCHECK_CHOSEN(hit_##suffix)(s, w);                                               \
  }                                                                                            \
  std::size_t detail::vector_clip_batch(const Segment<T>* in, std::size_t count,               \
                                        const Window<T>& w, Segment<T>* out,                   \
                                        std::uint8_t* visible) {                               \
    return CLIPCHECK_CHOSEN(batch_##suffix)(in, count, w, out, visible);                       \
  }

CLIPCHECK_DISPATCH(double, f64)
CLIPCHECK_DISPATCH(float, f32)
CLIPCHECK_DISPATCH(std::int32_t, i32)

}  // namespace clipcheck
#endif
