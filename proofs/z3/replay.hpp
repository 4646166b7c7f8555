#pragma once

#include <string>

#include "causes/tally.hpp"
#include "clipcheck/case.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Runs the solver's counterexamples through the compiled subject, and describes the gravest
/// finding, shrunk. If rounding hides every fault, says so and gives the first case.
std::string replay(const std::vector<Case>& counterexamples, const Subject& subject);

/// The facts of the tally's gravest finding, shrunk. It must have one.
std::string gravest_finding(Tally& tally, const Subject& subject);

}  // namespace clipcheck
