// Whether a polyline, or a polygon, meets the window: yes or no.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

extern const Task polyline_hit_task;
extern const Task polygon_hit_task;

}  // namespace clipcheck
