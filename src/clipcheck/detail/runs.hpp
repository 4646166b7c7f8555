// Most of a real path is long runs of vertices that are all inside the window or all beyond one
// side. These find such runs, on the best instruction set of the machine.
#pragma once

#include <cstddef>
#include <span>

#include "clipcheck/detail/machine.hpp"
#include "clipcheck/detail/scalar_lanes.hpp"
#include "clipcheck/geometry.hpp"

namespace clipcheck::detail {

/// How many of the first points lie strictly inside the box. NaN lies in none.
template <class T>
std::size_t run_within(std::span<const Point<T>> points, const Window<T>& box);

/// How many points after the first lie strictly inside the box, and are no repeat.
template <class T>
std::size_t distinct_run_within(std::span<const Point<T>> points, const Window<T>& box);

/// The first place from `i` on whose point is not inside the box, or, if `distinct`, a repeat.
/// This is the scan without vectors. proofs/coq/paths/Runs.v is about it.
template <bool distinct, class T>
CLIPCHECK_INLINE IndexOf<T> scan(PathOf<T> points, IndexOf<T> i, const Window<T>& box) {
  const auto is_in_run = [&](const Point<T>& p) {
    return box.xmin < p.x && p.x < box.xmax && box.ymin < p.y && p.y < box.ymax &&
           (!distinct || p != points[i - 1]);
  };
  Machine<T>::repeat_while([&] { return i < points.size() && is_in_run(points[i]); },
                           [&] { i = i + 1; });
  return i;
}

}  // namespace clipcheck::detail
