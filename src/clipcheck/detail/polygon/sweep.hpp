// Routes rounded edges past the vertices, so that no two cross. sweep.cpp has the method.
#pragma once

#include "clipcheck/detail/polygon/drawing.hpp"

namespace clipcheck::detail::polygon {

/// An edge between two stops, which are numbered in the order of `comes_before`.
struct Stretch {
  std::size_t from, to;  ///< from < to.
  std::ptrdiff_t net;    ///< How many more edges of the polygon run that way than back.
};

/// A rounded edge that is not vertical.
struct Track {
  Stretch ends;
  Segment<double> exact;  ///< The input's whole edge, from left to right.
};

struct Routes {
  std::vector<bool> is_bent;       ///< For each track.
  std::vector<Stretch> stretches;  ///< What stands in place of the bent tracks.
};

/// Whether a rounded edge, on its way from `anchor` to `end`, must be bent through p so as not to
/// pass it on the wrong side. p is above the exact `edge` if `side` is 1, and below it if -1.
inline bool is_caught(const Segment<double>& edge, const Vertex& anchor, const Vertex& end,
                      const Vertex& p, int side) {
  const int at_end = side_of(edge.a, edge.b, end);
  if (at_end != side && side_of(edge.a, edge.b, anchor) != side) return false;
  // If the rounded end is on the far side of the exact edge from p, a later bend may still swing
  // the edge toward p. But it never swings past the line from the anchor to the exact edge's end,
  // so that line is tested instead.
  return side_of(anchor, at_end == -side ? edge.b : end, p) != side;
}

/// Takes time n log n. `stops` are distinct and in order. Nothing if it finds that two tracks'
/// exact edges cross or overlap.
std::optional<Routes> route(std::span<const Track> tracks, std::span<const Vertex> stops,
                            const Window<double>& window);

}  // namespace clipcheck::detail::polygon
