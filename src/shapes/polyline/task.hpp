#pragma once

#include "task/task.hpp"

namespace clipcheck {

const Task& polyline_task();

}  // namespace clipcheck
