#include "proofs/z3/solver.hpp"

#include "base/error.hpp"
#include "base/interrupt.hpp"
#include "base/names.hpp"
#include "reference/rational.hpp"

namespace clipcheck {

Solver::Solver(double seconds)
    : deadline_(std::chrono::steady_clock::now() +
                std::chrono::milliseconds(static_cast<std::int64_t>(seconds * 1000))),
      tactic_(z3::tactic(context, "simplify") & z3::tactic(context, "tseitin-cnf") &
              z3::tactic(context, "nlsat")) {
  for (const std::string_view name : coordinate_names) {
    inputs.push_back(context.real_const(std::string(name).c_str()));
  }
}

Satisfiability Solver::check(const Formulas& formulas) {
  z3::goal goal(context);
  for (const z3::expr& formula : formulas) goal.add(formula);
  constexpr int most_errors = 5;
  int errors = 0;
  // nlsat's time depends wildly on the order of the variables, so a slow try gives way to another.
  for (unsigned attempt = 0; !out_of_time(); ++attempt) {
    throw_if_interrupted();
    z3::params options(context);
    options.set("seed", attempt);
    options.set("shuffle_vars", attempt > 0);
    const auto limit = std::chrono::milliseconds(50 + 20 * attempt);
    const auto start = std::chrono::steady_clock::now();
    try {
      const z3::goal left = z3::try_for(z3::with(tactic_, options), limit.count())(goal)[0];
      if (left.is_decided_unsat()) return {z3::unsat, std::nullopt};
      if (left.is_decided_sat()) return {z3::sat, left.convert_model(z3::model(context))};
    } catch (const z3::exception& error) {
      // Z3 throws at the end of a try's time too, with a message that depends on its version.
      const bool gave_up_early = std::chrono::steady_clock::now() - start < limit / 2;
      if (gave_up_early && ++errors == most_errors) fail("Z3 reports an error: {}", error.msg());
    }
  }
  return {z3::unknown, std::nullopt};
}

std::string Solver::to_smtlib(const Formulas& formulas) {
  z3::expr_vector all(context);
  for (const z3::expr& formula : formulas) all.push_back(formula);
  return Z3_benchmark_to_smtlib_string(context, "", "QF_NRA", "unknown", "", 0, nullptr,
                                       z3::mk_and(all));
}

std::vector<Case> Solver::cases_of(const z3::model& model) {
  std::vector<Rational> values;
  Integer common = 1;
  for (const z3::expr& input : inputs) {
    z3::expr value = model.eval(input, true);
    if (value.is_algebraic()) value = value.algebraic_lower(20);
    values.emplace_back(Z3_get_numeral_string(context, value));
    common = lcm(common, denominator(values.back()));
  }
  std::vector<Case> cases;
  for (const Integer& factor : {common, Integer(1)}) {
    Coordinates v;
    bool moderate = true;
    for (std::size_t i = 0; i < v.size() && moderate; ++i) {
      moderate = abs(values[i] * factor) < Rational(0x1p500);
      if (moderate) v[i] = round_rational(values[i] * factor);
    }
    if (moderate) cases.push_back(to_case(v));
  }
  return cases;
}

}  // namespace clipcheck
