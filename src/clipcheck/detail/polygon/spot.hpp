// Exact points: a vertex, or the place where two lines cross. Every answer about them is exact.
#pragma once

#include "clipcheck/detail/numbers/lattice.hpp"
#include "clipcheck/detail/polygon/drawing.hpp"

namespace clipcheck::detail::polygon {

/// An edge of the input, or a side of the window. `a` comes before `b`.
struct Line : Segment<double> {
  /// The vertices of the input at `a` and at `b`, or for a side Provenance::corner.
  std::size_t a_index, b_index;
  bool is_reversed = false;  ///< The ring runs from `b` to `a`.
};

struct Spot {
  Estimate x, y;                ///< A coordinate without error is exact.
  const Line* first = nullptr;  ///< Null for a vertex.
  const Line* second = nullptr;
};

inline Spot spot_at(const Vertex& p) { return {p.x, p.y}; }

/// They must not be parallel, and must outlive the spot.
Spot crossing_of(const Line& e, const Line& f);

int compare_crossings(const Spot& p, const Spot& q);

/// -1, 0 or 1, in the order of `comes_before`.
inline int compare(const Spot& p, const Spot& q) {
  if (p.first != nullptr || q.first != nullptr) return compare_crossings(p, q);
  const auto order = [](double u, double v) { return int{u > v} - int{u < v}; };
  return p.x.value != q.x.value ? order(p.x.value, q.x.value) : order(p.y.value, q.y.value);
}

/// 1 if p is above the line, -1 if it is below, and 0 if it is on it.
int side_of(const Line& line, const Spot& p);

/// 1 if f is steeper than e, -1 if it is less steep, and 0 if they are parallel.
int turn_between(const Line& e, const Line& f);

/// The nearest point of the lattice to a spot in the window.
Vertex rounded(const Spot& p, Lattice lattice, const Window<double>& window);

/// Of a crossing: on the earlier of its edges.
Provenance provenance_of(const Spot& p);

}  // namespace clipcheck::detail::polygon
