#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit polyline_hit_toolkit;
extern const Toolkit polygon_hit_toolkit;

}  // namespace clipcheck
