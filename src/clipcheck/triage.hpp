// The part of clip.hpp that is compiled with the caller's flags. Most segments of real data are all
// inside the window or all beyond one side, and a call would cost more than seeing that.
//
// It only compares. A flag such as -ffast-math may make a comparison with NaN go either way, so
// each answer must be right both ways: NaN is never visible, and `all_finite` checks for it in
// integers.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <type_traits>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "clipcheck/geometry.hpp"

namespace clipcheck::detail {

/// Bit 0 stands for x and bit 1 for y of the first end, and bits 2 and 3 for the second end.
struct Outcodes {
  unsigned below, above;

  /// Both ends lie beyond one side.
  [[nodiscard]] bool apart() const { return ((below & below >> 2) | (above & above >> 2)) != 0; }
  [[nodiscard]] bool inside() const { return (below | above) == 0; }
  [[nodiscard]] bool has_end_inside() const {
    return ((below | above) & 3) * ((below | above) & 12) == 0;
  }
};

template <class T>
Outcodes outcodes(const Segment<T>& s, const Window<T>& w) {
  const auto bits = [](bool x1, bool y1, bool x2, bool y2) {
    return unsigned{x1} | unsigned{y1} << 1 | unsigned{x2} << 2 | unsigned{y2} << 3;
  };
  return {bits(s.a.x < w.xmin, s.a.y < w.ymin, s.b.x < w.xmin, s.b.y < w.ymin),
          bits(w.xmax < s.a.x, w.ymax < s.a.y, w.xmax < s.b.x, w.ymax < s.b.y)};
}

template <class T>
using Unsigned = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;

/// Where the exponent is in the top 32 bits of a T. All are set in infinity and NaN.
template <class T>
inline constexpr int exponent_bits = sizeof(T) == 8 ? 0x7ff00000 : 0x7f800000;

/// Of the bits of a T, this sets the top one if it is infinite or NaN (theorem finite_tests_right).
template <class T, class Bits>
Bits not_finite_bit(const Bits& bits) {
  constexpr Unsigned<T> one = 1;
  return (bits & ((one << (8 * sizeof(T) - 1)) - one)) + (one << (sizeof(T) == 8 ? 52 : 23));
}

template <class T>
bool all_finite(const Segment<T>& s, const Window<T>& w) {
  if constexpr (std::is_integral_v<T>) {
    return true;
  } else {
    const auto any = [](auto... v) {
      return (not_finite_bit<T>(std::bit_cast<Unsigned<T>>(v)) | ...);
    };
    return any(s.a.x, s.a.y, s.b.x, s.b.y, w.xmin, w.ymin, w.xmax, w.ymax) >> (8 * sizeof(T) - 1) ==
           0;
  }
}

#ifdef __SSE2__
// NOLINTBEGIN(portability-simd-intrinsics): the templates above are the portable form.

/// Each mask is two lanes of 64 bits.
inline unsigned lane_bits(__m128d first, __m128d second) {
  return _mm_movemask_ps(_mm_shuffle_ps(_mm_castpd_ps(first), _mm_castpd_ps(second), 0xdd));
}

inline Outcodes outcodes(const Segment<double>& s, const Window<double>& w) {
  const auto a = std::bit_cast<__m128d>(s.a);
  const auto b = std::bit_cast<__m128d>(s.b);
  const __m128d low = _mm_loadu_pd(&w.xmin);
  const __m128d high = _mm_loadu_pd(&w.xmax);
  return {lane_bits(_mm_cmplt_pd(a, low), _mm_cmplt_pd(b, low)),
          lane_bits(_mm_cmplt_pd(high, a), _mm_cmplt_pd(high, b))};
}

inline Outcodes outcodes(const Segment<float>& s, const Window<float>& w) {
  const auto ends = std::bit_cast<__m128>(s);
  const auto bounds = std::bit_cast<__m128>(w);
  return {
      static_cast<unsigned>(_mm_movemask_ps(_mm_cmplt_ps(ends, _mm_movelh_ps(bounds, bounds)))),
      static_cast<unsigned>(_mm_movemask_ps(_mm_cmplt_ps(_mm_movehl_ps(bounds, bounds), ends)))};
}

inline Outcodes outcodes(const Segment<std::int32_t>& s, const Window<std::int32_t>& w) {
  const auto ends = std::bit_cast<__m128i>(s);
  const auto bounds = std::bit_cast<__m128i>(w);
  const auto bits = [](__m128i mask) -> unsigned {
    return _mm_movemask_ps(_mm_castsi128_ps(mask));
  };
  return {bits(_mm_cmplt_epi32(ends, _mm_unpacklo_epi64(bounds, bounds))),
          bits(_mm_cmplt_epi32(_mm_unpackhi_epi64(bounds, bounds), ends))};
}

/// The high halves of doubles, or whole floats: a lane is all ones if its exponent is.
inline __m128i has_full_exponent(__m128 words, int exponent) {
  const __m128i full = _mm_set1_epi32(exponent);
  return _mm_cmpeq_epi32(_mm_and_si128(_mm_castps_si128(words), full), full);
}

inline bool all_finite(const Segment<double>& s, const Window<double>& w) {
  const auto test = [](const double* four) {
    return has_full_exponent(_mm_shuffle_ps(_mm_castpd_ps(_mm_loadu_pd(four)),
                                            _mm_castpd_ps(_mm_loadu_pd(four + 2)), 0xdd),
                             exponent_bits<double>);
  };
  return _mm_movemask_epi8(_mm_or_si128(test(reinterpret_cast<const double*>(&s)),
                                        test(reinterpret_cast<const double*>(&w)))) == 0;
}

inline bool all_finite(const Segment<float>& s, const Window<float>& w) {
  return _mm_movemask_epi8(
             _mm_or_si128(has_full_exponent(std::bit_cast<__m128>(s), exponent_bits<float>),
                          has_full_exponent(std::bit_cast<__m128>(w), exponent_bits<float>))) == 0;
}

// NOLINTEND(portability-simd-intrinsics)
#endif

/// `clip` in the library, for any input but a finite one whose ends lie beyond one side. `piece` is
/// meaningful if it returns true.
bool clip_in_full(const Segment<double>& s, const Window<double>& w, Segment<double>& piece);
bool clip_in_full(const Segment<float>& s, const Window<float>& w, Segment<float>& piece);
bool clip_in_full(const Segment<std::int32_t>& s, const Window<std::int32_t>& w,
                  Segment<std::int32_t>& piece);

bool intersects_in_full(const Segment<double>& s, const Window<double>& w);
bool intersects_in_full(const Segment<float>& s, const Window<float>& w);
bool intersects_in_full(const Segment<std::int32_t>& s, const Window<std::int32_t>& w);

template <class T>
inline std::optional<Segment<T>> triaged_clip(const Segment<T>& s, const Window<T>& w) {
  const Outcodes codes = outcodes(s, w);
  if (codes.inside() && all_finite(s, w)) return s;
  if (codes.apart()) return std::nullopt;
  Segment<T> piece;
  if (!clip_in_full(s, w, piece)) return std::nullopt;
  return piece;
}

template <class T>
inline bool triaged_intersects(const Segment<T>& s, const Window<T>& w) {
  const Outcodes codes = outcodes(s, w);
  if (codes.apart()) return false;
  return codes.has_end_inside() ? all_finite(s, w) : intersects_in_full(s, w);
}

}  // namespace clipcheck::detail
