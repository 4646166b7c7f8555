// Puts a subject's replies before the judge, with the oracles' word on each case.
#pragma once

#include "causes/experiments.hpp"
#include "hosts/host.hpp"

namespace clipcheck {

/// The verdict on a reply. Fails, naming the case, if `both_oracles` are asked and disagree.
Verdict checked_verdict(const Task& task, const Rows& input, const Reply& reply,
                        const Contract& contract, bool both_oracles = true);

struct Examiner {
  Host& host;
  const Task& task;
  Contract contract;
  bool both_oracles = true;

  /// Calls `each(index, trial)` in order until it returns false. A case outside the contract's
  /// domain is skipped without asking the subject. Returns how many cases have a reply.
  std::size_t examine(std::span<const Rows> cases, CrashBudget& crash_budget,
                      const std::function<bool(std::size_t, const Trial&)>& each) const;
};

/// Asks the host, which must outlive it. Each question may spend `points` on crashes and hangs.
Experimenter experimenter_of(Host& host, const Task& task, const Contract& contract,
                             int points = CrashBudget::standard / 2);

}  // namespace clipcheck
