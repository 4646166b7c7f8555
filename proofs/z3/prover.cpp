#include "proofs/z3/prover.hpp"

#include <fmt/format.h>

namespace clipcheck {
namespace {

using Linkage = Outcome::Linkage;

/// Enough that some survive rounding to doubles.
constexpr std::size_t enough_counterexamples = 16;

/// Null unless that ending refutes the clipper by itself.
const char* misdeed_of(Ending ending) {
  if (ending == Ending::crashed) return "a path crashes, throws or fails an assertion";
  if (ending == Ending::kept_value) return "it uses a number that it has kept from an earlier call";
  return ending == Ending::unset_value ? "a path reads a variable that it has not set" : nullptr;
}

void discharge(Solver& solver, Formulas assumptions, const z3::expr& failure, bool exporting,
               Outcome& outcome) {
  assumptions.push_back(failure);
  if (exporting) outcome.smtlib += solver.to_smtlib(assumptions) + "(reset)\n";
  if (failure.simplify().is_false()) return;
  const auto [result, model] = solver.check(assumptions);
  if (result == z3::unknown && outcome.verdict == Linkage::proved)
    outcome.verdict = Linkage::unknown;
  if (result != z3::sat) return;
  outcome.verdict = Linkage::refuted;
  for (const Case& c : solver.cases_of(*model)) outcome.counterexamples.push_back(c);
}

}  // namespace

std::vector<Outcome> prove(Solver& solver, const SymbolicFunction& clipper,
                           const std::vector<Theorem>& theorems, bool exporting,
                           std::vector<Case>& examples) {
  std::vector<Outcome> outcomes;
  outcomes.reserve(theorems.size() + 1);
  for (const Theorem& theorem : theorems)
    outcomes.push_back({theorem.name, theorem.statement, Linkage::proved});
  Outcome coverage{"terminates", "", Linkage::proved};
  int comparisons = 0;
  int divisions = 0;
  bool bounded = true;
  std::string objection;

  const auto visit = [&](const Path& path) {
    ++coverage.paths;
    comparisons = std::max(comparisons, path.comparisons);
    divisions = std::max(divisions, path.divisions);
    bounded = path.end != Ending::too_long && path.end != Ending::kept_value &&
              path.end != Ending::unset_value;
    const std::vector<Case> cases = solver.cases_of(path.example);
    examples.insert(examples.end(), cases.begin(), cases.end());
    if (path.end == Ending::too_long)
      objection = fmt::format("a path goes on beyond {} comparisons", max_comparisons);
    if (const char* misdeed = misdeed_of(path.end)) {
      objection = misdeed;
      coverage.is_undefined = path.end == Ending::unset_value;
      coverage.verdict = Linkage::refuted;
      if (coverage.counterexamples.size() < enough_counterexamples)
        coverage.counterexamples.insert(coverage.counterexamples.end(), cases.begin(), cases.end());
    }
    for (std::size_t i = 0; i < theorems.size() && bounded; ++i) {
      const auto failures = theorems[i].failures(path, solver);
      if (!failures) continue;
      ++outcomes[i].paths;
      for (const z3::expr& failure : *failures) {
        if (outcomes[i].counterexamples.size() >= enough_counterexamples) break;
        discharge(solver, path.conditions, failure, exporting, outcomes[i]);
      }
    }
    return bounded;
  };
  const auto excluded = [&](const Formulas& branch) {
    if (exporting) coverage.smtlib += solver.to_smtlib(branch) + "(reset)\n";
  };
  const bool complete = Explorer(solver).explore(clipper, visit, excluded) && bounded;
  coverage.statement =
      objection.empty()
          ? fmt::format(
                "every input takes one of these paths, and returns within {} comparisons "
                "and {} division{}",
                comparisons, divisions, divisions == 1 ? "" : "s")
          : objection;
  outcomes.insert(outcomes.begin(), coverage);
  for (Outcome& outcome : outcomes) {
    if (outcome.verdict == Linkage::proved && (!complete || outcome.paths == 0))
      outcome.verdict = Linkage::unknown;
  }
  return outcomes;
}

Outcome prove(Solver& solver, const Lemma& lemma, bool exporting) {
  const bool satisfiable = solver.check(lemma.assumptions).result == z3::sat;
  Outcome outcome{lemma.name, lemma.statement, satisfiable ? Linkage::proved : Linkage::unknown, 1};
  discharge(solver, lemma.assumptions, lemma.failure, exporting, outcome);
  return outcome;
}

}  // namespace clipcheck
