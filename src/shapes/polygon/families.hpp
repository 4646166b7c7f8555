// Seeded families of valid polygons.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

std::vector<std::string_view> polygon_families(Range range);
Rows make_polygon_case(std::string_view family, Draw& draw, std::uint64_t index);

}  // namespace clipcheck
