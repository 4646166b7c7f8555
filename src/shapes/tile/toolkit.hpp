#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit tile_toolkit;

}  // namespace clipcheck
