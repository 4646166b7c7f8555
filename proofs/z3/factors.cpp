#include "proofs/z3/factors.hpp"

#include <algorithm>
#include <optional>
#include <vector>

namespace clipcheck {
namespace {

/// The ids of its variables, the greatest first, each as often as its power.
using Monomial = std::vector<unsigned>;

struct Product {
  Monomial monomial;
  z3::expr coefficient;
  std::map<unsigned, z3::expr> variables = {};
};

void multiply_by(Product& product, const z3::expr& e) {
  if (e.is_numeral()) {
    product.coefficient = product.coefficient * e;
  } else if (e.decl().decl_kind() == Z3_OP_MUL) {
    for (unsigned i = 0; i < e.num_args(); ++i) multiply_by(product, e.arg(i));
  } else if (e.decl().decl_kind() == Z3_OP_POWER) {
    for (unsigned i = e.arg(1).get_numeral_uint(); i > 0; --i) multiply_by(product, e.arg(0));
  } else {
    product.monomial.push_back(e.id());
    product.variables.emplace(e.id(), e);
  }
}

/// Of an expanded polynomial, in lexicographic order.
Product leading_term(const z3::expr& polynomial) {
  const bool is_sum = polynomial.decl().decl_kind() == Z3_OP_ADD;
  std::optional<Product> leading;
  for (unsigned i = 0; i < (is_sum ? polynomial.num_args() : 1); ++i) {
    Product term{{}, polynomial.ctx().real_val(1)};
    multiply_by(term, is_sum ? polynomial.arg(i) : polynomial);
    std::sort(term.monomial.rbegin(), term.monomial.rend());
    if (!leading || leading->monomial < term.monomial) leading = term;
  }
  return *leading;
}

bool is_zero(const z3::expr& e) { return z3::eq(e, e.ctx().real_val(0)); }

/// Long division. It is Z3 that finds the remainder to be 0, so no slip here gives a wrong result.
std::optional<z3::expr> exact_quotient(const z3::expr& dividend, const z3::expr& divisor) {
  constexpr int most_terms = 500;
  const Product below = leading_term(divisor);
  z3::expr quotient = dividend.ctx().real_val(0);
  z3::expr rest = dividend;
  for (int terms = 0; !is_zero(rest); ++terms) {
    Product above = leading_term(rest);
    for (const unsigned id : below.monomial) {
      const auto found = std::find(above.monomial.begin(), above.monomial.end(), id);
      if (found == above.monomial.end() || terms == most_terms) return std::nullopt;
      above.monomial.erase(found);
    }
    z3::expr term = (above.coefficient / below.coefficient).simplify();
    for (const unsigned id : above.monomial) term = term * above.variables.at(id);
    quotient = quotient + term;
    rest = expanded(rest - term * divisor);
  }
  return expanded(quotient);
}

/// Z3 writes p = 0 as a disjunction, with one equation for each irreducible factor.
std::vector<z3::expr> factors_of(const z3::expr& polynomial) {
  z3::goal goal(polynomial.ctx());
  goal.add(polynomial == 0);
  const z3::expr split = z3::tactic(polynomial.ctx(), "factor")(goal)[0].as_expr();
  std::vector<z3::expr> factors;
  for (unsigned i = 0; i < (split.is_or() ? split.num_args() : 1); ++i) {
    const z3::expr one = split.is_or() ? split.arg(i) : split;
    if (!one.is_eq()) continue;
    const z3::expr factor = expanded(one.arg(0) - one.arg(1));
    if (!factor.is_numeral()) factors.push_back(factor);
  }
  return factors;
}

}  // namespace

z3::expr expanded(const z3::expr& e) {
  z3::params options(e.ctx());
  options.set("som", true);
  options.set("som_blowup", 10'000U);
  options.set("sort_sums", true);
  return e.simplify(options);
}

Canceller::Fraction Canceller::lowest_terms(const Fraction& fraction) {
  const std::pair key(fraction.numerator.id(), fraction.denominator.id());
  if (const auto found = known_.find(key); found != known_.end()) return found->second.second;
  Fraction reduced{expanded(fraction.numerator), expanded(fraction.denominator)};
  for (const z3::expr& factor : factors_of(reduced.denominator)) {
    while (const auto below = exact_quotient(reduced.denominator, factor)) {
      const auto above = exact_quotient(reduced.numerator, factor);
      if (!above) break;
      reduced = {*above, *below};
    }
  }
  known_.emplace(key, std::pair(fraction, reduced));
  return reduced;
}

}  // namespace clipcheck
