// A fused multiply-add for WebAssembly, which has no such instruction. Its C library computes one
// in integers. This gives the same bits, mostly from some thirty plain operations.
#pragma once

#include <bit>
#include <cmath>
#include <cstdint>

namespace clipcheck::detail {

/// The upper 26 bits of v, by Veltkamp's split. The rest of v then fits in 26 bits too.
inline double upper_half(double v) {
  const double wide = v * (0x1p27 + 1);
  return wide - (wide - v);
}

/// Whether v is 0, or so far from both ends of the range that no step below leaves it.
inline bool is_midrange(double v) {
  return (0x1p-400 <= std::fabs(v) && std::fabs(v) <= 0x1p400) || v == 0;
}

/// Whether a normal number has more than so many significant bits.
inline bool has_more_bits(double v, int bits) {
  return std::bit_cast<std::uint64_t>(v) << (11 + bits) != 0;
}

/// a * b + c, rounded once.
///
/// Dekker's product and Knuth's sum give it exactly as sum + sum_error + product_error. If either
/// error is 0, adding them is exact, and so only the last addition rounds. Otherwise nothing has
/// cancelled, and together they are under two units in the last place of `sum`. Within that reach,
/// the result changes only at multiples of a quarter unit, which have at most three bits. Rounding
/// can bring `rest` onto one of those, but not across it. So a `rest` with more bits is safe.
[[gnu::always_inline]] inline double software_fma(double a, double b, double c) {
  if (!is_midrange(a) || !is_midrange(b)) return std::fma(a, b, c);
  const double product = a * b;
  // An error bound has a power of two for `a`, so for those the compiler drops all that follows.
  if (product == 0 || !has_more_bits(a, 1)) return product + c;
  const double a_high = upper_half(a);
  const double b_high = upper_half(b);
  const double a_low = a - a_high;
  const double b_low = b - b_high;
  const double product_error =
      (((a_high * b_high - product) + a_high * b_low) + a_low * b_high) + a_low * b_low;
  const double sum = product + c;
  if (product_error == 0) return sum;
  const double c_part = sum - product;
  const double sum_error = (product - (sum - c_part)) + (c - c_part);
  const double rest = sum_error + product_error;
  const bool is_safe = sum_error == 0 || (has_more_bits(rest, 3) && is_midrange(c));
  return is_safe ? sum + rest : std::fma(a, b, c);
}

}  // namespace clipcheck::detail
