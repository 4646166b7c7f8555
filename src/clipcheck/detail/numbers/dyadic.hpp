// Exact sums and products of doubles, of up to five factors. Where two edges cross takes three, and
// which of two crossings comes first takes five.
#pragma once

#include <array>
#include <cstdint>

namespace clipcheck::detail {

/// A whole number times a power of two.
class Dyadic {
 public:
  /// `v` must be finite.
  Dyadic(double v);

  friend Dyadic operator+(const Dyadic& a, const Dyadic& b) { return sum(a, b, b.sign_); }
  friend Dyadic operator-(const Dyadic& a, const Dyadic& b) { return sum(a, b, -b.sign_); }
  friend Dyadic operator*(const Dyadic& a, const Dyadic& b);

  [[nodiscard]] int sign() const { return sign_; }

  /// a / b, to within three units in the last place. b is not 0.
  friend double rough_quotient(const Dyadic& a, const Dyadic& b);

 private:
  /// A sum of a few doubles is a multiple of 2^-1088 below 2^1056, which is 67 digits of 32 bits.
  static constexpr int most_digits = 5 * 67 + 2;

  Dyadic(int sign, int low, int size) : sign_(sign), low_(low), size_(size) {}

  /// Of a, and the magnitude of b with that sign.
  static Dyadic sum(const Dyadic& a, const Dyadic& b, int b_sign);

  /// The digit of 2^(32 * place).
  [[nodiscard]] std::uint32_t digit(int place) const {
    return low_ <= place && place < low_ + size_ ? digits_[place - low_] : 0;
  }

  [[nodiscard]] bool is_smaller_than(const Dyadic& other) const;
  void trim();

  int sign_, low_, size_;
  std::array<std::uint32_t, most_digits> digits_;  ///< Only the first `size_` have a value.
};

}  // namespace clipcheck::detail
