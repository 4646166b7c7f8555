// Holds a run against an earlier report: case by case where the cases are the same, and otherwise
// by the rates of failure.
#pragma once

#include "audit/sources.hpp"
#include "report/report.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Fails unless the two are of one task, type, rule and range.
void require_comparable(const Report& report, const Report& baseline);

/// Whether `now` of `now_cases` is a higher rate than `before` of `before_cases`, beyond chance.
bool rate_has_risen(std::uint64_t before, std::uint64_t before_cases, std::uint64_t now,
                    std::uint64_t now_cases);

/// With a `subject`, the baseline's witnesses are replayed, and a case that newly fails is shown.
/// `rows` gives the cases of --cases once more, and is empty if it cannot.
SinceBaseline since_baseline(const Report& report, const Report& baseline, Grade require,
                             const Subject* subject, const Source& rows);

}  // namespace clipcheck
