// A proof is of a template on symbols, but what runs is that template on doubles. Given constants,
// the first computes just as doubles do, so the two must agree bit for bit, rounding included.
#pragma once

#include "causes/tally.hpp"
#include "proofs/z3/subjects.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

struct CodeDifference {
  Rows input;
  std::string what;
};

/// Tries one input of each path.
std::optional<CodeDifference> compare_on(const std::vector<Case>& examples, const Goal& goal,
                                         const Subject& compiled);

/// Audits the compiled routine into `tally`, and compares each answer on the way.
std::optional<CodeDifference> compare_in_audit(const Goal& goal, const Subject& compiled,
                                               Tally& tally);

}  // namespace clipcheck
