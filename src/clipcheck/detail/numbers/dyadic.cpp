#include "clipcheck/detail/numbers/dyadic.hpp"

#include <algorithm>

#include "clipcheck/detail/exact_sum.hpp"

namespace clipcheck::detail {

Dyadic::Dyadic(double v) : size_(3) {
  const auto [significand, place, negative] = split(bits_of(v));
  const auto above_least = static_cast<int>(place) + 1088 - 1074;
  const int shift = above_least % 32;
  const std::uint64_t upper = significand >> (32 - shift);
  sign_ = negative != 0 ? -1 : 1;
  low_ = (above_least - 1088 - shift) / 32;
  digits_[0] = static_cast<std::uint32_t>(significand << shift);
  digits_[1] = static_cast<std::uint32_t>(upper);
  digits_[2] = static_cast<std::uint32_t>(upper >> 32);
  trim();
}

void Dyadic::trim() {
  while (size_ > 0 && digits_[size_ - 1] == 0) --size_;
  if (size_ == 0) sign_ = low_ = 0;
}

bool Dyadic::is_smaller_than(const Dyadic& other) const {
  if (sign_ == 0 || other.sign_ == 0) return other.sign_ != 0;
  const int lowest = std::min(low_, other.low_);
  for (int place = std::max(low_ + size_, other.low_ + other.size_) - 1; place >= lowest; --place) {
    if (digit(place) != other.digit(place)) return digit(place) < other.digit(place);
  }
  return false;
}

Dyadic Dyadic::sum(const Dyadic& a, const Dyadic& b, int b_sign) {
  const bool is_swapped = a.is_smaller_than(b);
  const Dyadic& large = is_swapped ? b : a;
  const Dyadic& small = is_swapped ? a : b;
  const int low = small.sign_ == 0 ? large.low_ : std::min(a.low_, b.low_);
  Dyadic total(is_swapped ? b_sign : a.sign_, low, large.low_ + large.size_ + 1 - low);
  const std::int64_t factor = a.sign_ * b_sign;
  std::int64_t carry = 0;
  for (int i = 0; i < total.size_; ++i, carry >>= 32) {
    carry += large.digit(low + i) + factor * small.digit(low + i);
    total.digits_[i] = static_cast<std::uint32_t>(carry);
  }
  total.trim();
  return total;
}

Dyadic operator*(const Dyadic& a, const Dyadic& b) {
  Dyadic product(a.sign_ * b.sign_, a.low_ + b.low_, a.size_ + b.size_);
  std::fill_n(product.digits_.begin(), b.size_, 0);
  for (int i = 0; i < a.size_; ++i) {
    std::uint64_t carry = 0;
    for (int k = 0; k < b.size_; ++k, carry >>= 32) {
      carry += std::uint64_t{a.digits_[i]} * b.digits_[k] + product.digits_[i + k];
      product.digits_[i + k] = static_cast<std::uint32_t>(carry);
    }
    product.digits_[i + b.size_] = static_cast<std::uint32_t>(carry);
  }
  product.trim();
  return product;
}

double rough_quotient(const Dyadic& a, const Dyadic& b) {
  const auto leading = [](const Dyadic& v) {
    const int top = v.low_ + v.size_ - 1;
    return v.sign_ * (v.digit(top) + (v.digit(top - 1) + v.digit(top - 2) * 0x1p-32) * 0x1p-32);
  };
  return scaled(leading(a) / leading(b), 32 * (a.low_ + a.size_ - b.low_ - b.size_));
}

}  // namespace clipcheck::detail
