#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit polyline_toolkit;

}  // namespace clipcheck
