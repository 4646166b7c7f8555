#pragma once

#include "task/task.hpp"

namespace clipcheck {

const Task& polyline_task();

/// Seeded families of polylines.
std::vector<std::string_view> polyline_families(Range range);
/// Those that are worth cutting down to one edge.
std::vector<std::string_view> families_of_one_edge(Range range);
Rows make_polyline_case(std::string_view family, Draw& draw, std::uint64_t index);

Verdict judge_polyline(const Rows& input, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
