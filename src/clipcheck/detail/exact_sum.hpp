// An exact sum of a few products of doubles, in integers and without allocation.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "clipcheck/detail/scalar_lanes.hpp"

namespace clipcheck::detail {

/// (-1)^negative * significand * 2^(place - 1074)
template <class Word>
struct Parts {
  Word significand, place, negative;
};

/// Of a finite double's 64 bits (theorem split_exact).
template <class Word>
Parts<Word> split(const Word& bits) {
  const Word biased = (bits >> 52) % 0x800;
  const Word fraction = bits % (1ULL << 52);
  if (biased == 0) return {fraction, biased, bits >> 63};
  return {fraction + (1ULL << 52), biased - 1, bits >> 63};
}

/// x * y * 2^shift as five digits of 32 bits, without their carries. x and y are below 2^53, and
/// shift is below 32 (theorem product_digits_exact).
template <class Word>
std::array<Word, 5> product_digits(const Word& x, const Word& y, const Word& shift) {
  constexpr std::uint64_t base = 1ULL << 32;
  const Word upper = x >> (32 - shift);
  const Word xs[] = {(x << shift) % base, upper % base, upper >> 32};
  const Word ys[] = {y % base, y >> 32};
  std::array<Word, 5> digits{0, 0, 0, 0, 0};
  for (int i = 0; i < 3; ++i) {
    for (int k = 0; k < 2; ++k) {
      const Word product = xs[i] * ys[k];
      digits[i + k] = digits[i + k] + product % base;
      digits[i + k + 1] = digits[i + k + 1] + (product >> 32);
    }
  }
  return digits;
}

/// Digits below 2^40 are read from the top, for as long as `wants_digit`. The leading part then has
/// the sign of the whole (theorem leading_has_the_sign).
template <class V>
V with_digit(const V& leading, const V& digit) {
  return leading * V(0x1p32) + digit;
}

template <class V>
MaskOf<V> wants_digit(const V& leading) {
  return magnitude(leading) < V(0x1p90);
}

/// A fixed-point accumulator wide enough for any product of finite doubles. It holds 32-bit digits
/// in 64-bit words, so that carries can wait until the sum is read.
class ExactSum {
 public:
  /// fraction * 2^exponent
  struct Approximation {
    double fraction;
    int exponent;
  };

  /// Adds a * b * 2^doublings, for `doublings` 0 or 1.
  void add(double a, double b, int doublings = 0) {
    const auto x = split(std::bit_cast<std::uint64_t>(a));
    const auto y = split(std::bit_cast<std::uint64_t>(b));
    if (x.significand == 0 || y.significand == 0) return;
    const std::uint64_t place = x.place + y.place + doublings;
    const auto first = static_cast<int>(place / digit_bits);
    const std::int64_t sign = x.negative == y.negative ? 1 : -1;
    const auto product = product_digits(x.significand, y.significand, place % digit_bits);
    for (int i = 0; i < 5; ++i) digits_[first + i] += sign * static_cast<std::int64_t>(product[i]);
    low_ = std::min(low_, first);
    high_ = std::max(high_, first + 4);
  }

  /// The sum to a few units in the last place, with its exact sign.
  [[nodiscard]] Approximation approximate() const {
    double leading = 0;
    int i = high_;
    for (; i >= low_ && wants_digit(leading); --i) {
      leading = with_digit(leading, static_cast<double>(digits_[i]));
    }
    return {leading, (i + 1) * digit_bits - 2 * least_exponent};
  }

  /// -1, 0 or 1.
  [[nodiscard]] int sign() const {
    const double fraction = approximate().fraction;
    return int{fraction > 0} - int{fraction < 0};
  }

 private:
  static constexpr int digit_bits = 32;
  static constexpr int least_exponent = 1074;
  static constexpr int digit_count = (2 * 2045 + 1) / digit_bits + 5;

  std::array<std::int64_t, digit_count> digits_{};
  int low_ = digit_count;
  int high_ = -1;
};

}  // namespace clipcheck::detail
