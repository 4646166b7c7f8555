#include "proofs/z3/replay.hpp"

#include <fmt/format.h>

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "base/installation.hpp"
#include "base/names.hpp"
#include "base/numbers.hpp"
#include "report/entries.hpp"
#include "shapes/segment/rows.hpp"

namespace clipcheck {

namespace {

/// Any fault will do for no theorem in particular.
bool breaks(std::string_view theorem, const Trial& trial) {
  const std::optional<Kind> kind = trial.verdict.kind;
  if (theorem.empty() || !kind) return kind.has_value();
  if (theorem == "terminates") return is_unanswered(*kind);
  if (theorem == "no-division-by-zero") return *kind == Kind::non_finite;
  const bool rejects = trial.reply.answer.empty();
  if (theorem == "rejects-only-empty")
    return rejects && (kind == Kind::lost || kind == Kind::decision);
  if (theorem == "whole" || theorem == "first") return !rejects && kind == Kind::lost;
  if (theorem == "direction") return kind == Kind::reversed;
  return !rejects && (kind == Kind::phantom || kind == Kind::decision);
}

}  // namespace

std::string gravest_finding(Tally& tally, const Subject& subject, std::string_view theorem) {
  Report report;
  report.task = &subject.task();
  report.subject.arguments = subject.arguments();
  auto& [kind, finding] = *tally.findings.begin();
  const Witness witness = shrink(
      finding.witness,
      [&, same = showing(kind)](const Trial& trial) {
        return same(trial) && breaks(theorem, trial);
      },
      subject, report.contract);
  return fmt::format(
      "  counterexample {}\n  finding   {}, when compiled for doubles\n{}",
      format_numbers(witness.input.all()), name_of(kind),
      facts_text(report, {.program = invoked_as()},
                 {kind, finding.count, witness, finding.first, finding.origin, nullptr}));
}

std::string replay(const std::vector<Case>& counterexamples, std::string_view theorem,
                   const Subject& subject) {
  std::vector<Rows> cases;
  cases.reserve(counterexamples.size());
  for (const Case& c : counterexamples) cases.push_back(rows_of(c));
  const auto host = subject.start();
  CrashBudget allowance;
  Tally tally;
  Counts counts;
  bool has_other_fault = false;
  Examiner{*host, subject.task(), {}}.examine(cases, allowance, [&](auto, const Trial& trial) {
    if (breaks(theorem, trial)) tally.add(trial, counts, [] { return "Z3"; });
    has_other_fault |= grade_left(trial.verdict.kind) == Grade::broken;
    return true;
  });
  if (!tally.findings.empty()) return gravest_finding(tally, subject, theorem);
  if (has_other_fault) {
    return fmt::format(
        "  counterexample {}\n  On doubles, another theorem's fault hides this one.\n",
        format_case(counterexamples.at(0)));
  }
  return fmt::format(
      "  counterexample near {}\n  It exists only over the reals: no case of doubles that was "
      "tried breaks this theorem.\n"
      "  It may need an irrational input, or come from a constant such as T(1) / 3, which is "
      "rounded.\n",
      format_case(counterexamples.at(0)));
}

}  // namespace clipcheck
