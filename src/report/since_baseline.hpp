#pragma once

#include "report/report.hpp"

namespace clipcheck {

/// What has changed since the baseline, and how that was found, in sentences.
std::vector<std::string> comparison_lines(const Report& report, const SinceBaseline& since);

}  // namespace clipcheck
