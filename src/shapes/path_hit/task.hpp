// Whether a polyline, or a polygon, meets the window: yes or no.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

const Task& polyline_hit_task();
const Task& polygon_hit_task();

Verdict judge_polyline_hit(const Rows& input, const Rows* answer, const Contract& contract);
Verdict judge_polygon_hit(const Rows& input, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
