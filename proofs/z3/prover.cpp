#include "proofs/z3/prover.hpp"

#include <fmt/format.h>

namespace clipcheck {
namespace {

using Verdict = Outcome::Verdict;

/// Enough that some survive rounding to doubles.
constexpr std::size_t enough_counterexamples = 16;

void discharge(Solver& solver, Formulas assumptions, const z3::expr& failure, bool exporting,
               Outcome& outcome) {
  assumptions.push_back(failure);
  if (exporting) outcome.smtlib += solver.to_smtlib(assumptions) + "(reset)\n";
  if (failure.simplify().is_false()) return;
  const auto [result, model] = solver.check(assumptions);
  if (result == z3::unknown && outcome.verdict == Verdict::proved)
    outcome.verdict = Verdict::unknown;
  if (result != z3::sat) return;
  outcome.verdict = Verdict::refuted;
  for (const Case& c : solver.cases_of(*model)) outcome.counterexamples.push_back(c);
}

}  // namespace

std::vector<Outcome> prove(Solver& solver, SymbolicClipper clipper,
                           const std::vector<Theorem>& theorems, bool exporting) {
  std::vector<Outcome> outcomes;
  outcomes.reserve(theorems.size() + 1);
  for (const Theorem& theorem : theorems)
    outcomes.push_back({theorem.name, theorem.statement, Verdict::proved});
  Outcome coverage{"terminates", "", Verdict::proved};
  int comparisons = 0;
  int divisions = 0;
  bool bounded = true;

  const auto visit = [&](const Path& path) {
    ++coverage.paths;
    comparisons = std::max(comparisons, path.comparisons);
    divisions = std::max(divisions, path.divisions);
    bounded = path.end != Path::End::too_long;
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
      bounded ? fmt::format(
                    "every input takes one of these paths, and returns within {} comparisons "
                    "and {} division{}",
                    comparisons, divisions, divisions == 1 ? "" : "s")
              : fmt::format("a path goes on beyond {} comparisons", max_comparisons);
  outcomes.insert(outcomes.begin(), coverage);
  for (Outcome& outcome : outcomes) {
    if (outcome.verdict == Verdict::proved && (!complete || outcome.paths == 0))
      outcome.verdict = Verdict::unknown;
  }
  return outcomes;
}

Outcome prove(Solver& solver, const Lemma& lemma, bool exporting) {
  const bool satisfiable = solver.check(lemma.assumptions).result == z3::sat;
  Outcome outcome{lemma.name, lemma.statement, satisfiable ? Verdict::proved : Verdict::unknown, 1};
  discharge(solver, lemma.assumptions, lemma.failure, exporting, outcome);
  return outcome;
}

}  // namespace clipcheck
