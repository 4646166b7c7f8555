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

std::string gravest_finding(Tally& tally, const Subject& subject) {
  Report report;
  report.task = &subject.task();
  report.subject_arguments = subject.arguments();
  auto& [kind, finding] = *tally.findings.begin();
  const Witness witness = shrink(finding.witness, showing(kind), subject, report.contract);
  return fmt::format(
      "  counterexample {}\n  finding   {}, when compiled for doubles\n{}",
      format_numbers(witness.input.all()), name_of(kind),
      facts_text(report, {.program = invoked_as()},
                 {kind, finding.count, witness, finding.first, finding.origin, nullptr}));
}

std::string replay(const std::vector<Case>& counterexamples, const Subject& subject) {
  std::vector<Rows> cases;
  cases.reserve(counterexamples.size());
  for (const Case& c : counterexamples) cases.push_back(rows_of(c));
  const auto host = subject.start();
  Allowance allowance;
  Tally tally;
  Counts counts;
  Examiner{*host, subject.task(), {}}.examine(cases, allowance, [&](auto, const Trial& trial) {
    tally.add(trial, counts, [] { return "Z3"; });
    return true;
  });
  if (!tally.findings.empty()) return gravest_finding(tally, subject);
  return fmt::format("  counterexample {}\n  On doubles, that case shows no finding.\n",
                     format_case(counterexamples.at(0)));
}

}  // namespace clipcheck
