#pragma once

#include "task/task.hpp"

namespace clipcheck {

std::span<const Task> segment_tasks();
inline const Task& clip_task() { return segment_tasks()[0]; }
inline const Task& hit_task() { return segment_tasks()[1]; }
inline const Task& entry_task() { return segment_tasks()[2]; }
inline const Task& interval_task() { return segment_tasks()[3]; }

}  // namespace clipcheck
