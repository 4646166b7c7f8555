#include "audit/shrinker.hpp"

#include "audit/examiner.hpp"
#include "shapes/segment/simpler.hpp"

namespace clipcheck {
namespace {

constexpr int max_steps = 200;
constexpr int failure_points = 6 * Allowance::standard;

/// The first of `candidates` that shows `kind`.
std::optional<Case> first_showing(std::span<const Case> candidates, Kind kind,
                                  const Examiner& examiner, int& points) {
  std::optional<Case> found;
  while (!found && !candidates.empty() && points > 0) {
    Allowance one_failure{1};
    candidates = candidates.subspan(
        examiner.examine(candidates, one_failure, [&](std::size_t, const Trial& trial) {
          if (trial.verdict.kind == kind) found = trial.input;
          return !found;
        }));
    points -= 1 - one_failure.points;
  }
  return found;
}

std::optional<Witness> confirm(const Case& c, Kind kind, const Subject& subject,
                               const Contract& contract) {
  std::optional<Witness> witness;
  Allowance allowance{.patient = true};
  const auto host = subject.start();
  Examiner{*host, contract}.examine({&c, 1}, allowance, [&](std::size_t, const Trial& trial) {
    if (trial.verdict.kind == kind) witness = witness_of(trial, contract.rule);
    return true;
  });
  return witness;
}

}  // namespace

std::optional<Witness> try_shrink(const Case& start, Kind kind, const Subject& subject,
                                  const Contract& contract, const CaseFilter& keep) {
  const auto host = subject.start();
  const Examiner examiner{*host, contract, nullptr};
  Case best = start;
  int points = failure_points;
  for (int step = 0; step < max_steps; ++step) {
    std::vector<Case> candidates = simpler_cases(best, contract);
    if (keep) std::erase_if(candidates, std::not_fn(keep));
    const auto next = first_showing(candidates, kind, examiner, points);
    if (!next) break;
    best = *next;
  }
  auto witness = confirm(best, kind, subject, contract);
  return witness || best == start ? witness : confirm(start, kind, subject, contract);
}

Witness shrink(const Witness& found, Kind kind, const Subject& subject, const Contract& contract,
               const CaseFilter& keep) {
  if (const auto witness = try_shrink(found.input, kind, subject, contract, keep)) return *witness;
  Witness unrepeatable = found;
  unrepeatable.detail.insert(0, found.detail.empty() ? "" : "\n");
  unrepeatable.detail.insert(0,
                             "did not recur on this case alone: the subject depends on earlier "
                             "cases or on chance");
  return unrepeatable;
}

}  // namespace clipcheck
