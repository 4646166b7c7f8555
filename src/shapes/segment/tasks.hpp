#pragma once

#include "task/task.hpp"

namespace clipcheck {

extern const Shape segment_shape;
extern const Task clip_task, hit_task, entry_task, interval_task;

}  // namespace clipcheck
