// Cancels fractions. A cut between two earlier cuts has a high degree as it is written, on which Z3
// does not finish, and a low one in lowest terms.
#pragma once

#include <z3++.h>

#include <map>

namespace clipcheck {

class Canceller {
 public:
  struct Fraction {
    z3::expr numerator, denominator;
  };

  /// An equal fraction, wherever the first has a value. Its denominator divides the first's.
  Fraction lowest_terms(const Fraction& fraction);

 private:
  /// Each path computes again what its forerunners have. The keys keep their ids in use.
  std::map<std::pair<unsigned, unsigned>, std::pair<Fraction, Fraction>> known_;
};

/// A sum of monomials, so that equal polynomials are mostly equal expressions.
z3::expr expanded(const z3::expr& e);

}  // namespace clipcheck
