#pragma once

#include "task/task.hpp"

namespace clipcheck {

Verdict judge_polygon(const Rows& input, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
