// Most of a real path is long runs of vertices that are all inside the window or all beyond one
// side. These find such runs, on the best instruction set of the machine.
#pragma once

#include <cstddef>
#include <span>

#include "clipcheck/geometry.hpp"

namespace clipcheck::detail {

/// How many of the first points lie strictly inside the box. NaN lies in none.
template <class T>
std::size_t run_within(std::span<const Point<T>> points, const Window<T>& box);

/// How many points after the first lie strictly inside the box, and are no repeat.
template <class T>
std::size_t distinct_run_within(std::span<const Point<T>> points, const Window<T>& box);

}  // namespace clipcheck::detail
