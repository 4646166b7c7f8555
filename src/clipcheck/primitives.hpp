// The operations that the proofs take on trust. The emitters put Coq's own in their place, so a
// change here breaks no proof. tests/unit/primitives_test.cpp holds each against its definition.
#ifndef CLIPCHECK_PRIMITIVES_HPP
#define CLIPCHECK_PRIMITIVES_HPP

#include <bit>
#include <cmath>
#include <cstdint>
#include <type_traits>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#ifdef __wasm__
#include "clipcheck/detail/software_fma.hpp"
#endif

#include "clipcheck/geometry.hpp"

namespace clipcheck::detail {

inline bool both(bool a, bool b) { return static_cast<bool>(int{a} & int{b}); }
inline bool either(bool a, bool b) { return static_cast<bool>(int{a} | int{b}); }
inline bool differ(bool a, bool b) { return a != b; }
inline bool unless(bool a, bool b) { return both(a, !b); }

template <class V>
V choose(bool condition, const V& yes, const V& no) {
  return condition ? yes : no;
}

inline double magnitude(double v) { return std::fabs(v); }
inline double negated(double v) { return -v; }
/// a * b + c, rounded once.
inline double fused(double a, double b, double c) {
#ifdef __wasm__
  return software_fma(a, b, c);
#else
  return std::fma(a, b, c);
#endif
}
/// c - a * b, rounded once.
inline double fused_less(double a, double b, double c) { return fused(-a, b, c); }

/// The nearest T, ties to even.
template <class T>
double round_to(double v) {
  if constexpr (std::is_integral_v<T>) {
    return std::rint(v);
  } else {
    return static_cast<T>(v);
  }
}

inline std::uint64_t bits_of(double v) { return std::bit_cast<std::uint64_t>(v); }
inline double from_bits(std::uint64_t bits) { return std::bit_cast<double>(bits); }

// The value must fit.
inline std::int64_t as_integer(std::uint64_t v) { return static_cast<std::int64_t>(v); }
inline std::uint64_t as_word(std::int64_t v) { return static_cast<std::uint64_t>(v); }

inline double as_double(std::int64_t v) { return static_cast<double>(v); }

/// v * 2^exponent
inline double scaled(double v, std::int64_t exponent) {
  return std::ldexp(v, static_cast<int>(exponent));
}

/// Bit 0 stands for x and bit 1 for y of the first end, and bits 2 and 3 for the second end.
struct Beyond {
  unsigned below, above;
};

template <class T>
using Unsigned = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;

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

/// Where the exponent is in the top 32 bits of a T. All are set in infinity and NaN.
template <class T>
inline constexpr int exponent_bits = sizeof(T) == 8 ? 0x7ff00000 : 0x7f800000;

#ifdef __SSE2__
// NOLINTBEGIN(portability-simd-intrinsics): each has a portable form.

/// Each mask is two lanes of 64 bits.
inline unsigned lane_bits(__m128d first, __m128d second) {
  return _mm_movemask_ps(_mm_shuffle_ps(_mm_castpd_ps(first), _mm_castpd_ps(second), 0xdd));
}

inline Beyond bits_beyond(const Segment<double>& s, const Window<double>& w) {
  const auto a = std::bit_cast<__m128d>(s.a);
  const auto b = std::bit_cast<__m128d>(s.b);
  const __m128d low = _mm_loadu_pd(&w.xmin);
  const __m128d high = _mm_loadu_pd(&w.xmax);
  return {lane_bits(_mm_cmplt_pd(a, low), _mm_cmplt_pd(b, low)),
          lane_bits(_mm_cmplt_pd(high, a), _mm_cmplt_pd(high, b))};
}

inline Beyond bits_beyond(const Segment<float>& s, const Window<float>& w) {
  const auto ends = std::bit_cast<__m128>(s);
  const auto bounds = std::bit_cast<__m128>(w);
  return {
      static_cast<unsigned>(_mm_movemask_ps(_mm_cmplt_ps(ends, _mm_movelh_ps(bounds, bounds)))),
      static_cast<unsigned>(_mm_movemask_ps(_mm_cmplt_ps(_mm_movehl_ps(bounds, bounds), ends)))};
}

inline Beyond bits_beyond(const Segment<std::int32_t>& s, const Window<std::int32_t>& w) {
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

}  // namespace clipcheck::detail
#endif

// The same on Highway's vectors. detail/vector.cpp includes this once for each instruction set.
#ifdef CLIPCHECK_VECTOR_PRIMITIVES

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

template <class D>
HWY_INLINE unsigned bits(D d, hn::Mask<D> mask) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(d, mask, bytes.data());
  return hn::MaxLanes(D()) > 8 ? bytes[0] | bytes[1] << 8 : bytes[0];
}

using Pair = hn::Full128<double>;

HWY_INLINE hn::Mask<Pair> in_all_lanes(bool set) {
  return hn::MaskFromVec(hn::BitCast(Pair(), hn::Set(hn::Full128<std::int64_t>(), -int{set})));
}
HWY_INLINE bool all_lanes(hn::Mask<Pair> mask) { return hn::AllTrue(Pair(), mask); }
HWY_INLINE bool no_lane(hn::Mask<Pair> mask) { return hn::AllFalse(Pair(), mask); }

#endif
