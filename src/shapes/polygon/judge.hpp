#pragma once

#include "task/task.hpp"

namespace clipcheck {

Verdict judge_polygon(const Rows& input, const Rows* answer, const Contract& contract);

/// As Task::would_break.
bool breaks_form(const Promises& one, const Rows& input, const Rows& answer, const Verdict& verdict,
                 const Contract& contract);

}  // namespace clipcheck
