// Whether a polyline, or a polygon, meets the window: yes or no.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

const Task& polyline_hit_task();
const Task& polygon_hit_task();

}  // namespace clipcheck
