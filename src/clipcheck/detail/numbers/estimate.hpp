// A running error analysis: a double, and a bound on how far it is from the exact value. A formula
// is written once, over its number type. It is tried on estimates, and then, if they cannot tell,
// on dyadic numbers.
#pragma once

#include <cmath>

#include "clipcheck/detail/numbers/dyadic.hpp"

namespace clipcheck::detail {

/// After an overflow the error is infinite or NaN, and nothing is certain.
struct Estimate {
  /// Twice the relative error of one operation. The spare half covers the rounding of the bounds.
  static constexpr double rounding = 0x1p-52;
  /// More than a product or a quotient, or its bound, can lose by underflow.
  static constexpr double underflow = 0x1p-1000;

  Estimate(double v, double bound = 0) : value(v), error(bound) {}

  friend Estimate operator+(const Estimate& a, const Estimate& b) {
    return rounded(a.value + b.value, a.error + b.error);
  }

  friend Estimate operator-(const Estimate& a, const Estimate& b) {
    return rounded(a.value - b.value, a.error + b.error);
  }

  friend Estimate operator*(const Estimate& a, const Estimate& b) {
    return rounded(a.value * b.value, std::fabs(a.value) * b.error +
                                          (std::fabs(b.value) + b.error) * a.error + underflow);
  }

  friend Estimate operator/(const Estimate& a, const Estimate& b) {
    if (!(std::fabs(b.value) > 2 * b.error)) return {0, HUGE_VAL};
    const double quotient = a.value / b.value;
    return rounded(quotient, (a.error + (std::fabs(quotient) + underflow) * b.error + underflow) /
                                     (std::fabs(b.value) - b.error) +
                                 underflow);
  }

  /// 0 if the sign is not certain.
  [[nodiscard]] int certain_sign() const { return int{value > error} - int{value < -error}; }

  double value, error;

 private:
  static Estimate rounded(double v, double inherited) {
    return {v, inherited + rounding * std::fabs(v)};
  }
};

/// The exact sign of `formula(N(0))`, which computes in the number type N of its argument.
template <class Formula>
int sign_of(const Formula& formula) {
  const int sign = formula(Estimate(0)).certain_sign();
  return sign != 0 ? sign : formula(Dyadic(0)).sign();
}

}  // namespace clipcheck::detail
