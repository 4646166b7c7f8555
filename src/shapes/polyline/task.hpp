#pragma once

#include "task/task.hpp"

namespace clipcheck {

extern const Shape polyline_shape;
extern const Task polyline_task;

}  // namespace clipcheck
