#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit polygon_toolkit;

}  // namespace clipcheck
