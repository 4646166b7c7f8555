#pragma once

#include "shapes/ray/judge.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// The box, the ray and both answers, as seen along each axis.
std::vector<Picture> draw_ray(const Task& task, const Witness& witness);

}  // namespace clipcheck
