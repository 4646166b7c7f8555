#pragma once

#include "task/task.hpp"

namespace clipcheck {

Verdict judge_polyline(const Rows& input, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
