#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

Rows mutate_segment(const Task& task, const Rows& input, Mutator& mutator);

}  // namespace clipcheck
