#pragma once

#include "task/task.hpp"

namespace clipcheck {

extern const Task polyline_task;

}  // namespace clipcheck
