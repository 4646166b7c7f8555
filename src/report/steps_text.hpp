// Steps and traces in words.
#pragma once

#include <span>

#include "steps/step.hpp"

namespace clipcheck {

/// Each takes two lines: the place and the code, and then the values.
std::string steps_text(std::span<const Step> steps);

/// One line each.
std::string trace_text(std::span<const Event> comparisons);

}  // namespace clipcheck
