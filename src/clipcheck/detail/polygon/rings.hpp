// A polygon that stays in its caller's memory, and the functions of paths.hpp on one.
#pragma once

#include <algorithm>

#include "clipcheck/detail/path_walk.hpp"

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

  /// Calls `take(i, next)` with the numbers of the two ends of each edge.
  template <class Take>
  void each_edge(const Take& take) const {
    for (std::size_t r = 0, start = 0; r < ends.size(); start = ends[r++]) {
      for (std::size_t i = start; i < ends[r]; ++i) take(i, i + 1 == ends[r] ? start : i + 1);
    }
  }
};

/// The status for the first vertex with NaN or infinity, if there is one. The rings are whole.
template <class T>
Status finite_status(Rings<T> rings) {
  const auto points = rings.points.first(rings.ends.back());
  for (std::size_t i = 0; i < points.size(); ++i) {
    i += run_within(points.subspan(i), finite_plane<T>());
    if (i < points.size() && !is_finite(points[i])) return {Status::not_finite, i};
  }
  return {};
}

/// `clip_polygon`. `from` may be null.
template <class T>
Status clip_rings(Rings<T> rings, const Window<T>& window, Polygons<T>& out,
                  std::vector<Provenance>* from, Validity validity);

/// The same for a multipolygon, whose parts are grouped by `part_ends` as in Polygons. Parts that
/// overlap are read by the even-odd rule too. Shells come out counter-clockwise. T is not float.
template <class T>
Status clip_parts(Rings<T> rings, std::span<const std::size_t> part_ends, const Window<T>& window,
                  std::size_t most_crossings, Polygons<T>& out, std::vector<Provenance>* from);

/// The same for finite rings whose vertices are rounded too, once their crossings have been found.
Status snap_to_integers(Rings<double> rings, const Window<std::int32_t>& window,
                        std::size_t most_crossings, Polygons<std::int32_t>& out);

/// For each of `points` that `from` calls a corner, but that lies on an edge, names that edge.
template <class T>
void find_edges_at_corners(Rings<T> rings, std::span<const Point<T>> points,
                           std::span<Provenance> from);

/// `intersects`.
template <class T>
bool rings_meet(Rings<T> rings, const Window<T>& window);

}  // namespace clipcheck::detail
