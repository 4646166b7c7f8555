#pragma once

#include "shapes/polygon/inputs.hpp"
#include "task/task.hpp"

namespace clipcheck {

std::span<const Task> polygon_tasks();

/// Without a promise, its polygons are valid, and their shells run counter-clockwise.
inline const Task& polygon_task() { return polygon_tasks()[0]; }

}  // namespace clipcheck
