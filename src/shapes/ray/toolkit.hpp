#pragma once

#include "shapes/ray/tasks.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit ray_hit_toolkit, ray_entry_toolkit, ray_distance_toolkit, ray_interval_toolkit;

}  // namespace clipcheck
