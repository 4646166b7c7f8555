// Exact answers to questions about τ, mostly without rationals.
#pragma once

#include "reference/rational.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {

/// τ, and the largest magnitude among all the numbers that a question computes with.
struct Bracket {
  double shape_magnitude;
  double magnitude;
  const Contract& contract;

  [[nodiscard]] Extended tau() const { return tolerance<Extended>(shape_magnitude, contract); }
  [[nodiscard]] Rational exact_tau() const {
    return tolerance<Rational>(shape_magnitude, contract);
  }

  /// Distances computed in Extended are off by a few times 2^-64 of the magnitude, which is as if τ
  /// were off by that much. This is 2^7 of those.
  [[nodiscard]] Extended slack() const { return 0x1p-57L * (magnitude + tau()); }
  [[nodiscard]] bool is_narrow() const { return 4 * slack() < tau(); }

  /// `question(τ)` computes in the type of τ, and its answer is monotonic in τ. If it is the same
  /// on both sides of the slack, rounding has not decided it.
  template <class Question>
  auto decide(const Question& question) const {
    if (is_narrow()) {
      auto lenient = question(tau() + slack());
      if (lenient == question(tau() - slack())) return lenient;
    }
    return question(exact_tau());
  }
};

inline Extended approximately(Extended v) { return v; }

inline Extended approximately(const Rational& v) {
  if (v == 0) return 0;
  const int shift =
      static_cast<int>(msb(abs(numerator(v)))) - static_cast<int>(msb(denominator(v)));
  return ldexp(Extended{round_quotient(numerator(v), denominator(v), -shift, Type::f64)}, shift);
}

template <class T>
Point<Extended> approximately(const Point<T>& p) {
  return {approximately(p.x), approximately(p.y)};
}

}  // namespace clipcheck
