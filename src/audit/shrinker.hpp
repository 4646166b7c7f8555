#pragma once

#include <functional>

#include "subjects/subject.hpp"

namespace clipcheck {

using TrialFilter = std::function<bool(const Trial&)>;

inline TrialFilter showing(Kind kind) {
  return [kind](const Trial& trial) { return trial.verdict.kind == kind; };
}

/// Another build of the subject to shrink with, and what its trials must also show.
struct Steering {
  HostStarter start;
  TrialFilter holds;
};

/// The simplest case in reach of `start` whose trial `wanted` accepts. The result has been run
/// again alone, in a new process with the whole timeout, and both oracles agree on it. Nothing if
/// the finding does not recur.
std::optional<Witness> try_shrink(const Rows& start, const TrialFilter& wanted,
                                  const Subject& subject, const Contract& contract,
                                  const std::optional<Steering>& steering = {});

/// The same, but a finding that does not recur is returned as it was found, with a remark.
Witness shrink(const Witness& found, const TrialFilter& wanted, const Subject& subject,
               const Contract& contract, const std::optional<Steering>& steering = {});

}  // namespace clipcheck
