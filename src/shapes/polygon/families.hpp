// Seeded families of polygons.
#pragma once

#include "shapes/polygon/inputs.hpp"
#include "task/task.hpp"

namespace clipcheck {

std::vector<std::string_view> polygon_families(Range range, PolygonInputs inputs);
Rows make_polygon_case(std::string_view family, Draw& draw, std::uint64_t index,
                       PolygonInputs inputs);

}  // namespace clipcheck
