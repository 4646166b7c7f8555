// Points stay interleaved: even lanes hold x and odd lanes y, and so do the bounds.
#include "clipcheck/detail/runs.hpp"

#include <cstdint>

#include "clipcheck/detail/targets.hpp"
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "clipcheck/detail/runs.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format off
#include <hwy/cache_control.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace clipcheck::HWY_NAMESPACE {

#if CLIPCHECK_VECTOR_TARGET
namespace hn = hwy::HWY_NAMESPACE;

template <class T>
class LaneBox {
 public:
  using Tag = hn::ScalableTag<T>;
  static constexpr std::size_t points = hn::MaxLanes(Tag()) / 2;

  HWY_INLINE explicit LaneBox(const Window<T>& box)
      : low_(hn::OddEven(hn::Set(Tag(), box.ymin), hn::Set(Tag(), box.xmin))),
        high_(hn::OddEven(hn::Set(Tag(), box.ymax), hn::Set(Tag(), box.xmax))) {}

  /// For each coordinate from `at` on, whether it is strictly between its bounds.
  HWY_INLINE hn::Mask<Tag> holds(const Point<T>* at) const {
    const auto v = hn::LoadU(Tag(), &at->x);
    return hn::And(low_ < v, v < high_);
  }

  /// Set at each point that equals the one before it.
  static HWY_INLINE hn::Mask<Tag> repeats(const Point<T>* at) {
    const Tag d;
    const auto same = hn::VecFromMask(d, hn::LoadU(d, &at->x) == hn::LoadU(d, &at[-1].x));
    return hn::MaskFromVec(hn::And(same, hn::Reverse2(d, same)));
  }

 private:
  hn::Vec<Tag> low_, high_;
};
#endif

/// As detail::scan.
template <bool distinct, class T>
HWY_INLINE std::size_t end_of_run(const Point<T>* p, std::size_t i, std::size_t count,
                                  const Window<T>& box) {
#if CLIPCHECK_VECTOR_TARGET
  using Box = LaneBox<T>;
  const Box lanes(box);
  const auto good = [&](std::size_t at) HWY_ATTR {
    const auto within = lanes.holds(p + at);
    return distinct ? hn::AndNot(Box::repeats(p + at), within) : within;
  };
  const typename Box::Tag d;
  constexpr std::size_t n = Box::points;
  const auto first_bad = [&](std::size_t at)
                             HWY_ATTR { return hn::FindFirstTrue(d, hn::Not(good(at))); };
  if (i + n <= count) {
    if (const auto lane = first_bad(i); lane >= 0) return i + lane / 2;
    // From the next boundary of a vector on, no load spans two cache lines.
    i += n - reinterpret_cast<std::uintptr_t>(p + i) / sizeof *p % n;
    for (; i + 4 * n <= count; i += 4 * n) {
      const Point<T>* later = p + std::min(i + 16 * 4 * n, count - 4 * n);
      for (std::size_t k = 0; k < 4 * n; k += 64 / sizeof *p) hwy::Prefetch(later + k);
      const auto all =
          hn::And(hn::And(good(i), good(i + n)), hn::And(good(i + 2 * n), good(i + 3 * n)));
      if (!hn::AllTrue(d, all)) break;
    }
    for (; i < count; i += n) {
      i = std::min(i, count - n);
      if (const auto lane = first_bad(i); lane >= 0) return i + lane / 2;
    }
    return count;
  }
#elif defined(__wasm_simd128__)
  // Highway 1.0 has no doubles for WebAssembly, so the compiler's own vectors pass over whole
  // blocks.
  typedef T Pair __attribute__((vector_size(2 * sizeof(T))));
  const Pair low{box.xmin, box.ymin};
  const Pair high{box.xmax, box.ymax};
  const auto holds = [&](std::size_t at) {
    const Pair v{p[at].x, p[at].y};
    return (low < v) & (v < high);
  };
  for (; !distinct && i + 8 <= count; i += 8) {
    auto all = holds(i);
    for (std::size_t k = 1; k < 8; ++k) all &= holds(i + k);
    if ((all[0] & all[1]) == 0) break;
  }
#endif
  return detail::scan<distinct, T>({p, count}, i, box);
}

#define CLIPCHECK_RUNS(T, suffix)                                                             \
  std::size_t run_##suffix(const Point<T>* p, std::size_t count, const Window<T>& box) {      \
    return end_of_run<false>(p, 0, count, box);                                               \
  }                                                                                           \
  std::size_t distinct_##suffix(const Point<T>* p, std::size_t count, const Window<T>& box) { \
    return end_of_run<true>(p, 1, count, box) - 1;                                            \
  }
CLIPCHECK_RUNS(double, f64)
CLIPCHECK_RUNS(float, f32)
CLIPCHECK_RUNS(std::int32_t, i32)

}  // namespace clipcheck::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace clipcheck {

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define CLIPCHECK_DISPATCH_RUNS(T, suffix)                                                 \
  HWY_EXPORT(run_##suffix);                                                                \
  HWY_EXPORT(distinct_##suffix);                                                           \
  template <>                                                                              \
  std::size_t detail::run_within(std::span<const Point<T>> points, const Window<T>& box) { \
    return HWY_DYNAMIC_DISPATCH(run_##suffix)(points.data(), points.size(), box);          \
  }                                                                                        \
  template <>                                                                              \
  std::size_t detail::distinct_run_within(std::span<const Point<T>> points,                \
                                          const Window<T>& box) {                          \
    return HWY_DYNAMIC_DISPATCH(distinct_##suffix)(points.data(), points.size(), box);     \
  }
// NOLINTEND(bugprone-macro-parentheses)
CLIPCHECK_DISPATCH_RUNS(double, f64)
CLIPCHECK_DISPATCH_RUNS(float, f32)
CLIPCHECK_DISPATCH_RUNS(std::int32_t, i32)

}  // namespace clipcheck
#endif
