#pragma once

#include "shapes/polygon/inputs.hpp"
#include "task/task.hpp"

namespace clipcheck {

/// Without a promise, and then with promises that ask for each sort of input.
inline constexpr std::array<PolygonInputs, 5> polygon_inputs{
    {{}, {}, {true, false}, {false, true}, {true, true}}};

/// That of `polygon_task`: valid polygons whose shells run counter-clockwise.
extern const Shape valid_polygon_shape;

extern const std::array<Task, polygon_inputs.size()> polygon_tasks;
inline constexpr const Task& polygon_task = polygon_tasks[0];

}  // namespace clipcheck
