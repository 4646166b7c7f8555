#pragma once

#include "task/draw.hpp"
#include "task/rows.hpp"

namespace clipcheck {

std::vector<std::string_view> ray_families(Range range);

Rows make_ray_case(std::string_view family, Draw& draw, std::uint64_t index, std::size_t axes,
                   Extent extent);

}  // namespace clipcheck
