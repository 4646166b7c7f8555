// An exact sum of a few products of doubles, in integers and without allocation.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace clipcheck::detail {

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
    const Parts x = split(a);
    const Parts y = split(b);
    if (x.significand == 0 || y.significand == 0) return;
    const int place = x.place + y.place + doublings;
    const int first = place / digit_bits;
    const int shift = place % digit_bits;
    const std::int64_t sign = x.negative == y.negative ? 1 : -1;
    const std::uint64_t upper = x.significand >> (digit_bits - shift);
    const std::uint64_t xs[] = {low_digit(x.significand << shift), low_digit(upper),
                                upper >> digit_bits};
    const std::uint64_t ys[] = {low_digit(y.significand), y.significand >> digit_bits};
    for (int i = 0; i < 3; ++i) {
      for (int k = 0; k < 2; ++k) {
        const std::uint64_t product = xs[i] * ys[k];
        digits_[first + i + k] += sign * low_digit(product);
        digits_[first + i + k + 1] += sign * low_digit(product >> digit_bits);
      }
    }
    low_ = std::min(low_, first);
    high_ = std::max(high_, first + 4);
  }

  /// The sum to a few units in the last place, with its exact sign.
  [[nodiscard]] Approximation approximate() const {
    // Each word is below 2^40. The leading part is exact up to 2^53, and from there on the lower
    // words cannot change its sign.
    double leading = 0;
    int i = high_;
    for (; i >= low_ && -0x1p90 < leading && leading < 0x1p90; --i) {
      leading = leading * 0x1p32 + static_cast<double>(digits_[i]);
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

  /// significand * 2^(place - 1074)
  struct Parts {
    std::uint64_t significand;
    int place;
    bool negative;
  };

  static std::uint32_t low_digit(std::uint64_t v) { return static_cast<std::uint32_t>(v); }

  static Parts split(double v) {
    const auto bits = std::bit_cast<std::uint64_t>(v);
    const auto biased = static_cast<int>((bits >> 52) & 0x7ff);
    const std::uint64_t fraction = bits & ((1ULL << 52) - 1);
    return {biased == 0 ? fraction : fraction | (1ULL << 52), std::max(biased - 1, 0),
            (bits >> 63) != 0};
  }

  std::array<std::int64_t, digit_count> digits_{};
  int low_ = digit_count;
  int high_ = -1;
};

}  // namespace clipcheck::detail
