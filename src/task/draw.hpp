// The random choices that case families and the fuzzer's mutator are made of.
#pragma once

#include <bit>
#include <cstdint>
#include <iterator>

#include "base/hash.hpp"
#include "base/types.hpp"

namespace clipcheck {

/// Draws values for one case. Standard distributions differ between libraries, and standard engines
/// are slow to seed per case, so this is SplitMix64 with its own.
///
/// C++ leaves the order of function arguments and operands open. For one seed to mean one case with
/// every compiler, make at most one draw per expression, or draw inside braces.
class Draw {
 public:
  Draw(std::uint64_t seed, Type type, Range range) : state_(seed), type_(type), range_(range) {
    const int most = greatest_exponent();
    if (type == Type::i32) {
      scale_ = power(between(3, chance(2) ? 10 : most - 2));
    } else {
      scale_ = power(chance(4) ? between(least_exponent() + 8, most - 3) : between(0, 10));
    }
    style_ = between(0, 3);
  }

  std::uint64_t bits() { return mix_bits(state_ += 0x9e3779b97f4a7c15); }

  /// Both bounds included.
  int between(int low, int high) {
    return low +
           static_cast<int>((bits() >> 32) * static_cast<std::uint64_t>(high - low + 1) >> 32);
  }

  bool chance(int one_in) { return between(1, one_in) == 1; }

  template <class Items>
  const auto& pick(const Items& items) {
    return items[between(0, static_cast<int>(std::size(items)) - 1)];
  }

  double sign() { return chance(2) ? 1 : -1; }

  /// In [-1, 1), with every bit of the significand random.
  double signed_unit() { return static_cast<double>(static_cast<std::int64_t>(bits())) * 0x1p-63; }

  /// Of either sign and a magnitude in [2^e, 2^(e + 1)), for e drawn between the bounds.
  double with_exponent(int low, int high) {
    const double v = signed_unit();
    return (v + std::copysign(1.0, v)) * power(between(low, high));
  }

  /// Within the case's scale, and in its style: a short binary or decimal number, or any.
  double value() {
    const double v = signed_unit();
    if (style_ == 0) return fit(std::trunc(v * 16) / 16 * scale_);
    return fit((style_ == 1 ? std::trunc(v * 1000) / 1000 : v) * scale_);
  }

  /// A point within twice the scale.
  Point<double> point() { return {2 * value(), 2 * value()}; }

  Window<double> window() { return fit(Case{{}, {value(), value(), value(), value()}}).window; }

  Point<double> corner(const Window<double>& w) {
    return {chance(2) ? w.xmin : w.xmax, chance(2) ? w.ymin : w.ymax};
  }

  /// A few representable values away from `v`.
  double near(double v) { return step(v, between(-3, 3), type_, range_); }

  template <class Value>
  [[nodiscard]] Value fit(const Value& v) const {
    return clipcheck::fit(v, type_, range_);
  }

  void set_scale(int exponent) { scale_ = power(exponent); }
  [[nodiscard]] double scale() const { return scale_; }
  [[nodiscard]] Type type() const { return type_; }
  [[nodiscard]] int least_exponent() const { return std::ilogb(magnitudes(type_, range_).least); }
  [[nodiscard]] int greatest_exponent() const {
    return std::ilogb(magnitudes(type_, range_).greatest);
  }

  /// The bits in the type's significand.
  [[nodiscard]] int precision() const {
    return type_ == Type::f64 ? 53 : type_ == Type::f32 ? 24 : 12;
  }

  static double power(int exponent) {
    if (std::abs(exponent) > 1022) return std::ldexp(1.0, exponent);
    return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52);
  }

 private:
  std::uint64_t state_;
  Type type_;
  Range range_;
  double scale_ = 1;
  int style_ = 0;
};

}  // namespace clipcheck
