// The paper's routines under their author's name, as in the built-in subjects `ray` and
// `ray-printed`. Everywhere else in this tree, a ray is a half-line.
#pragma once

#include "clipcheck/paper.hpp"

namespace clipcheck {
namespace ray = paper;
}  // namespace clipcheck
