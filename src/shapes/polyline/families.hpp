// Seeded families of polylines.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

std::vector<std::string_view> polyline_families(Range range);
Rows make_polyline_case(std::string_view family, Draw& draw, std::uint64_t index);

}  // namespace clipcheck
