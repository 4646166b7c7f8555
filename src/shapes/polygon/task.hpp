#pragma once

#include "task/task.hpp"

namespace clipcheck {

extern const Task polygon_task;

}  // namespace clipcheck
