#pragma once

#include "shapes/ray/judge.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// The box, the ray and both answers, as seen along each axis.
std::vector<Picture> draw_ray(Asked asked, Extent extent, const Witness& witness);

}  // namespace clipcheck
