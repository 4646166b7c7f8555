// Whether enough cases were judged for a pass.
#pragma once

#include "report/report.hpp"

namespace clipcheck {

/// Says what was skipped. Empty if enough was judged.
std::string too_few_judged(const Report& report);

bool skips_most(const Tally& tally);

/// "exact: glue.py", with the share of skipped cases if that is over half.
std::string grade_line(const Report& report, const Presentation& presentation);

}  // namespace clipcheck
