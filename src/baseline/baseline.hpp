// Holds a run against an earlier report: case by case where the cases are the same, and otherwise
// by the rates of failure.
#pragma once

#include "audit/sources.hpp"
#include "report/report.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Fails unless the two are of one task, type, rule, range and --shapes.
void require_comparable(const Report& report, const Report& baseline);

/// With a `subject`, the baseline's witnesses are replayed, and a case that newly fails is shown.
/// `rows` gives the cases of --cases once more, and is empty if it cannot.
SinceBaseline since_baseline(const Report& report, const Report& baseline, Grade require,
                             const Subject* subject, const Source& rows);

}  // namespace clipcheck
