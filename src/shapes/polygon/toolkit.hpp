#pragma once

#include "shapes/polygon/task.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

extern const ShapeTools valid_polygon_tools;
extern const std::array<Toolkit, polygon_inputs.size()> polygon_toolkits;

}  // namespace clipcheck
