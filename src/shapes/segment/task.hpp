#pragma once

#include "task/task.hpp"

namespace clipcheck {

std::span<const Task> segment_tasks();
inline const Task& clip_task() { return segment_tasks()[0]; }
inline const Task& hit_task() { return segment_tasks()[1]; }
inline const Task& entry_task() { return segment_tasks()[2]; }
inline const Task& interval_task() { return segment_tasks()[3]; }

/// Seeded families of segment cases.
std::vector<std::string_view> segment_families(Range range);
Rows make_segment_case(std::string_view family, Draw& draw, std::uint64_t index);

/// The family `grid` is exhaustive in its first this many cases.
inline constexpr std::uint64_t exhaustive_grid_cases = 2ULL * 9 * 9 * 9 * 9;

/// The judges of the four tasks on segments.
Verdict judge_clip(const Rows& input, const Rows* answer, const Contract& contract);
Verdict judge_hit(const Rows& input, const Rows* answer, const Contract& contract);
Verdict judge_entry(const Rows& input, const Rows* answer, const Contract& contract);
Verdict judge_interval(const Rows& input, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
