// The judges of the four tasks on segments.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

Verdict judge_clip(const Rows& input, const Rows* answer, const Contract& contract);
Verdict judge_hit(const Rows& input, const Rows* answer, const Contract& contract);
Verdict judge_entry(const Rows& input, const Rows* answer, const Contract& contract);
Verdict judge_interval(const Rows& input, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
