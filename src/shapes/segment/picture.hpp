#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

std::vector<Picture> draw_segment(const Task& task, const Witness& witness);

}  // namespace clipcheck
