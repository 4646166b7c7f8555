#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

std::vector<Picture> draw_clip(const Witness& witness);
std::vector<Picture> draw_hit(const Witness& witness);
std::vector<Picture> draw_entry(const Witness& witness);
std::vector<Picture> draw_interval(const Witness& witness);

}  // namespace clipcheck
