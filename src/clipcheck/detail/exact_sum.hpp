// An exact sum of a few products of doubles, in integers and without allocation.
#pragma once

#include <array>
#include <cstdint>

#include "clipcheck/detail/machine.hpp"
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

/// A fixed-point accumulator wide enough for any product of finite doubles. It holds 32-bit digits
/// in 64-bit words, so that carries can wait until the sum is read. Twelve products leave each
/// digit below 2^40.
template <class V>
struct ExactSum {
  static constexpr int digit_count = (2 * 2045 + 1) / 32 + 5;

  typename Machine<V>::template Integers<digit_count> digits{};  ///< The first is in 2^-2148.
  IntegerOf<V> low = digit_count, high = -1;                     ///< The rest are 0.
};

/// Adds a * b * 2^doublings, for `doublings` 0 or 1 (theorem add_product_right).
template <class V>
void add_product(ExactSum<V>& sum, const V& a, const V& b, const WordOf<V>& doublings = 0) {
  using Integer = IntegerOf<V>;
  const auto x = split(bits_of(a));
  const auto y = split(bits_of(b));
  if (x.significand == 0 || y.significand == 0) return;
  const auto place = x.place + y.place + doublings;
  const Integer first = as_integer(place >> 5);
  const Integer sign = choose(x.negative == y.negative, Integer(1), Integer(-1));
  const auto product = product_digits(x.significand, y.significand, place % 32);
  for (int i = 0; i < 5; ++i) {
    const Integer term = sign * as_integer(product[i]);
    sum.digits[first + i] += term;
  }
  sum.low = lesser(sum.low, first);
  sum.high = larger(sum.high, first + 4);
}

/// fraction * 2^exponent
template <class V>
struct Approximation {
  V fraction;
  IntegerOf<V> exponent;
};

/// The sum to a few units in the last place, with its exact sign (theorem approximate_right).
template <class V>
Approximation<V> approximate(const ExactSum<V>& sum) {
  V leading(0);
  IntegerOf<V> i = sum.high;
  Machine<V>::repeat_while([&] { return sum.low <= i && magnitude(leading) < V(0x1p90); },
                           [&] {
                             leading = leading * V(0x1p32) + as_double(sum.digits[i]);
                             i = i - 1;
                           });
  return {leading, (i + 1) * 32 - 2148};
}

}  // namespace clipcheck::detail
