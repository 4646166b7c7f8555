#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

std::vector<Picture> draw_polyline(const Witness& witness);
std::vector<Picture> draw_polygon(const Witness& witness);

}  // namespace clipcheck
