#include "audit/shrinker.hpp"

#include "audit/examiner.hpp"
#include "task/simplicity.hpp"

namespace clipcheck {
namespace {

constexpr int max_steps = 200;

/// What one shrinking may spend, whatever the clock says.
struct Budget {
  int failure_points = 6 * CrashBudget::standard;
  std::int64_t numbers = 12'000'000;

  [[nodiscard]] bool is_left() const { return failure_points > 0 && numbers > 0; }
};

std::optional<Rows> first_wanted(std::span<const Rows> candidates, const TrialFilter& wanted,
                                 const Examiner& examiner, Budget& budget) {
  std::optional<Rows> found;
  // The first few are the likeliest, so a subject that stays alive is asked about those first.
  std::size_t batch = examiner.host.stays_alive() ? 1 : max_batch;
  for (; !found && !candidates.empty() && budget.is_left();
       batch = std::min(8 * batch, max_batch)) {
    CrashBudget one_failure{1};
    candidates =
        candidates.subspan(examiner.examine(candidates.first(std::min(batch, candidates.size())),
                                            one_failure, [&](std::size_t, const Trial& trial) {
                                              budget.numbers -= std::ssize(trial.input.values);
                                              if (wanted(trial)) found = trial.input;
                                              return !found && budget.numbers > 0;
                                            }));
    budget.failure_points -= 1 - one_failure.points;
  }
  return found;
}

std::optional<Witness> confirm(const Rows& input, const TrialFilter& wanted, const Subject& subject,
                               const Contract& contract) {
  std::optional<Witness> witness;
  CrashBudget crash_budget{.patient = true};
  const auto host = subject.start();
  Examiner{*host, subject.task(), contract}.examine({&input, 1}, crash_budget,
                                                    [&](std::size_t, const Trial& trial) {
                                                      if (wanted(trial))
                                                        witness = witness_of(trial);
                                                      return true;
                                                    });
  if (witness && subject.options().sanitize) witness->detail = subject.with_lines(witness->detail);
  return witness;
}

}  // namespace

std::optional<Witness> try_shrink(const Rows& start, const TrialFilter& wanted,
                                  const Subject& subject, const Contract& contract,
                                  const std::optional<Steering>& steering) {
  const auto host = steering ? steering->start() : subject.start();
  const auto suits = [&](const Trial& trial) {
    return wanted(trial) && (!steering || steering->holds(trial));
  };
  const Examiner examiner{*host, subject.task(), contract, false};
  Rows best = start;
  Budget budget;
  for (int step = 0; step < max_steps && budget.is_left(); ++step) {
    auto next =
        first_wanted(simpler_cases(subject.task().shape, best, contract), suits, examiner, budget);
    if (!next) break;
    best = std::move(*next);
  }
  auto witness = confirm(best, wanted, subject, contract);
  return witness || best == start ? witness : confirm(start, wanted, subject, contract);
}

Witness shrink(const Witness& found, const TrialFilter& wanted, const Subject& subject,
               const Contract& contract, const std::optional<Steering>& steering) {
  if (auto witness = try_shrink(found.input, wanted, subject, contract, steering))
    return std::move(*witness);
  Witness unrepeatable = found;
  unrepeatable.detail.insert(0, found.detail.empty() ? "" : "\n");
  unrepeatable.detail.insert(0,
                             "did not recur on this case alone: the subject depends on earlier "
                             "cases or on chance");
  return unrepeatable;
}

}  // namespace clipcheck
