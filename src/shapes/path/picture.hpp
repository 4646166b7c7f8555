#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

std::vector<Picture> draw_polyline(const Task& task, const Witness& witness);
std::vector<Picture> draw_polygon(const Task& task, const Witness& witness);

}  // namespace clipcheck
