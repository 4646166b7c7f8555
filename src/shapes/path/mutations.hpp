// Paths for the fuzzer.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// The window, then x and y of each vertex. A vertex with NaN ends a ring.
Rows decode_paths(Row numbers);
std::vector<double> encode_paths(const Rows& input);

/// Moves, adds, drops or snaps a vertex, or changes the window or the whole.
PathCase mutated(PathCase c, Mutator& mutator);

}  // namespace clipcheck
