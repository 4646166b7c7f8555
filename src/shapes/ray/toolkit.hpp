#pragma once

#include "shapes/ray/tasks.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// In the order of `ray_tasks`.
extern const std::array<Toolkit, ray_task_count> ray_toolkits;

}  // namespace clipcheck
