// Symbolic execution: runs a clipper once for each way through its comparisons.
#pragma once

#include <functional>
#include <map>

#include "proofs/z3/factors.hpp"
#include "proofs/z3/guard.hpp"
#include "proofs/z3/prove.hpp"
#include "proofs/z3/solver.hpp"

namespace clipcheck {

/// A polynomial in the inputs, over another that is positive on the path. No quotient reaches the
/// solver, so none can hide a division by zero.
struct Term {
  z3::expr numerator;
  std::optional<z3::expr> denominator = std::nullopt;
  int last_division = 0;  ///< The number of the latest division that went into it, from 1.
};

Term operator+(const Term& a, const Term& b);
Term operator-(const Term& a, const Term& b);
Term operator*(const Term& a, const Term& b);

/// A polynomial with the sign of a - b.
z3::expr gap(const Term& a, const Term& b);

/// A plug-in function over symbols, of any task on segments.
using SymbolicFunction =
    std::function<int(const Symbol* segment, const Symbol* window, Symbol* out)>;

struct Path {
  Formulas conditions;  ///< Starts with min <= max, the only assumption.
  z3::model example;    ///< Satisfies them.
  Ending end = Ending::returned;
  std::optional<Segment<Term>> answer = std::nullopt;  ///< `out`, with 0 where it was not written.
  int unknowns = 0;                                    ///< Square roots, and the signs of zeros.
  int comparisons = 0;
  int divisions = 0;
};

/// A path with more comparisons than this ends as `too_long`.
inline constexpr int max_comparisons = 500;

class Explorer {
 public:
  explicit Explorer(Solver& solver) : solver_(solver) {}

  /// Visits every path that some real input takes, until `visit` returns false. `excluded` hears of
  /// every branch left out as impossible. Returns false if the solver could not tell.
  bool explore(const SymbolicFunction& clipper, const std::function<bool(const Path&)>& visit,
               const std::function<void(const Formulas&)>& excluded);

  /// Ends a path that cannot go on.
  struct Stop {
    Ending ending;
  };

  // The operations behind Symbol, on the explorer that is running. They may throw Stop.
  static Symbol combine(char operation, const Symbol& a, const Symbol& b);
  static bool compare(char relation, const Symbol& a, const Symbol& b);

  /// Prepares for a call whose inputs are all constants. No explorer need be running.
  static void start_on_constants();
  static double value(const Symbol& constant) { return constant.value_; }

 private:
  /// The outcomes that lead to an unvisited branch, and an input that takes it.
  struct Branch {
    std::vector<bool> outcomes;
    z3::model example;
  };

  static Term term(const Symbol& symbol);
  static Symbol symbol(Term term);
  static bool decide(const z3::expr& condition, bool is_divisor = false);
  static Symbol divide(const Term& above, const Term& below);
  static Term cancelled(const Term& term);
  static Symbol root(const Term& square);
  static Symbol beyond_the_reals(char operation, const Symbol& a, const Symbol& b);
  Path follow(const SymbolicFunction& clipper, Branch branch);

  Solver& solver_;
  Canceller canceller_;
  std::function<void(const Formulas&)> excluded_;
  std::vector<Branch> pending_;
  std::vector<Term> terms_;
  std::vector<bool> outcomes_;
  std::size_t decided_ = 0;
  std::map<unsigned, std::pair<z3::expr, bool>> known_;
  std::optional<Path> path_;
};

}  // namespace clipcheck
