#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

extern const ShapeTools polyline_tools;
extern const Toolkit polyline_toolkit;

}  // namespace clipcheck
