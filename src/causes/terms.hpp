// Which reading of a case a subject follows, where libraries differ: the unit of an angle, the
// depth of a frustum, the type. Under another one than its own, it is wrong on plain cases.
#pragma once

#include "causes/tally.hpp"

namespace clipcheck {

/// The verdicts on as many of the cases as the subject answers, without those that it skips.
using Sampler =
    std::function<std::vector<Verdict>(const Contract& contract, std::span<const Rows> cases)>;

struct FollowedTerms {
  Contract contract;
  std::vector<std::string> flags;  ///< They turn the given contract into this one.
  std::string evidence;            ///< In words.
};

/// Nothing if the task has no other terms, or if none suits the subject far better than the given.
std::optional<FollowedTerms> followed_terms(const Task& task, const Contract& given,
                                            const Sampler& sample);

/// The least power of ten that as --epsilon would excuse the known failures, if that is a tenth or
/// less. It takes a second run to confirm.
std::optional<double> epsilon_that_excuses(const Evidence& evidence, const Task& task,
                                           const Contract& contract);

}  // namespace clipcheck
