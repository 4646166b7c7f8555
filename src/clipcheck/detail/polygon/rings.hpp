// A polygon that stays in its caller's memory, and the functions of paths.hpp on one.
#pragma once

#include <algorithm>

#include "clipcheck/paths.hpp"

namespace clipcheck::detail {

/// As Paths.
template <class T>
struct Rings {
  std::span<const Point<T>> points;
  std::span<const std::size_t> ends;

  /// Whether there is a ring, and each lies within the points.
  [[nodiscard]] bool is_whole() const {
    return !ends.empty() && std::is_sorted(ends.begin(), ends.end()) &&
           ends.back() <= points.size();
  }
};

/// `clip_polygon`. `from` may be null.
template <class T>
void clip_rings(Rings<T> rings, const Window<T>& window, Polygons<T>& out,
                std::vector<Provenance>* from);

/// `intersects`.
template <class T>
bool rings_meet(Rings<T> rings, const Window<T>& window);

}  // namespace clipcheck::detail
