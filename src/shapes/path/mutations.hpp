// Paths for the fuzzer.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// Moves, adds, drops or snaps a vertex, or changes the window or the whole.
PathCase mutated(PathCase c, Mutator& mutator);

}  // namespace clipcheck
