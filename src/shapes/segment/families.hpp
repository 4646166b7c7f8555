// Seeded families of segment cases.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

std::vector<std::string_view> segment_families(Range range);
Rows make_segment_case(std::string_view family, Draw& draw, std::uint64_t index);

/// The family `grid` is exhaustive in its first this many cases.
inline constexpr std::uint64_t exhaustive_grid_cases = 2ULL * 9 * 9 * 9 * 9;

}  // namespace clipcheck
