#pragma once

#include <string>

#include "causes/tally.hpp"
#include "clipcheck/case.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Runs the solver's counterexamples through the compiled subject, and describes one that breaks
/// that theorem there too, shrunk. If none does, says so and gives the first.
std::string replay(const std::vector<Case>& counterexamples, std::string_view theorem,
                   const Subject& subject);

/// The facts of the tally's gravest finding, shrunk. It must have one.
std::string gravest_finding(Tally& tally, const Subject& subject, std::string_view theorem = {});

}  // namespace clipcheck
