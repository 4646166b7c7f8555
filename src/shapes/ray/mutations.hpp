#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

Rows mutate_ray(const Task& task, const Rows& input, Mutator& mutator);

}  // namespace clipcheck
