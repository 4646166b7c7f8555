// The sentences that all report formats share. They are plain text, and may hold users' text.
#pragma once

#include <string>
#include <vector>

#include <span>
#include "report/entries.hpp"
#include "report/report.hpp"
#include "steps/step.hpp"

namespace clipcheck {

/// What a pass says nothing of, since it takes a promise that was or was not made.
std::vector<std::string> limits_of_promises(const Report& report);

/// With thousands separators.
std::string count_text(std::uint64_t count);

/// "1 case", "1,234 cases".
std::string cases_text(std::uint64_t count);

std::string place_of(const SourceLine& line);

std::string_view meaning(const Task& task, Kind kind);

/// What the subject did on the entry's witness.
std::string what_happened(const Report& report, const Entry& entry);

/// Completes "when …". Empty if nothing is known, or if `what_happened` says as much.
std::string when_of(const Report& report, const Entry& entry);

/// Those two as one sentence.
std::string sentence_on(const Report& report, const Entry& entry);

inline constexpr std::string_view slip_text =
    "it treats this contact with the border otherwise on another side, or in the other direction";

/// What stands directly under the grade: the convention that explains it, or the gravest fault.
std::string summary(const Report& report);

/// Whether the run passes, and what to do next.
std::vector<std::string> advice(const Report& report, const Presentation& presentation);

/// What was judged, and under which contract.
std::string scope(const Report& report);

/// The rules that would give a better grade. May be empty.
std::string rule_remark(const Report& report);

/// Limits of this run that its reader must know.
std::vector<std::string> remarks(const Report& report);

/// The summary, advice, scope and remarks, without saying anything twice.
std::vector<std::string> opening(const Report& report, const Presentation& presentation);

/// The remark that follows the faults, so as not to be taken for one of them. May be empty.
std::string closing(const Report& report);

/// One line for each worst error that is not 0.
std::vector<std::string> worst_errors(const Report& report);

/// What has changed since the baseline, and how that was found, in sentences.
std::vector<std::string> comparison_lines(const Report& report, const SinceBaseline& since);

/// Says what was skipped. Empty if enough was judged.
std::string too_few_judged(const Report& report);

bool skips_most(const Tally& tally);

/// "exact: glue.py", with the share of skipped cases if that is over half.
std::string grade_line(const Report& report, const Presentation& presentation);

/// Each takes two lines: the place and the code, and then the values.
std::string steps_text(std::span<const Step> steps);

/// One line each.
std::string trace_text(std::span<const Event> comparisons);

}  // namespace clipcheck
