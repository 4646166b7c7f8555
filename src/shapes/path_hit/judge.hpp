#pragma once

#include "task/task.hpp"

namespace clipcheck {

Verdict judge_polyline_hit(const Rows& input, const Rows* answer, const Contract& contract);
Verdict judge_polygon_hit(const Rows& input, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
