#include "proofs/z3/replay.hpp"

#include <fmt/format.h>

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "base/installation.hpp"
#include "base/names.hpp"
#include "base/numbers.hpp"
#include "report/wording.hpp"

namespace clipcheck {

std::string replay(const std::vector<Case>& counterexamples, const Subject& subject) {
  Report report;
  report.subject_arguments = subject.arguments();
  const auto host = subject.start();
  Allowance allowance;
  Counts counts;
  Examiner{*host, report.contract}.examine(counterexamples, allowance,
                                           [&](auto, const Trial& trial) {
                                             report.tally.add(trial, Rule::closed, counts);
                                             return true;
                                           });
  if (report.tally.findings.empty()) {
    return fmt::format("  counterexample {}\n  On doubles, that case shows no finding.\n",
                       format_case(counterexamples.at(0)));
  }
  auto& [kind, finding] = *report.tally.findings.begin();
  finding.origin = "Z3's model " + format_case(finding.first);
  finding.witness = shrink(finding.witness, kind, subject, report.contract);
  return fmt::format("  counterexample {}\n  finding   {}, when compiled for doubles\n{}",
                     format_case(finding.witness.input), name_of(kind),
                     witness_text(report, {.program = invoked_as()}, kind));
}

}  // namespace clipcheck
