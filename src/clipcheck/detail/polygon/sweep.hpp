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

/// Takes time n log n. `stops` are distinct and in order. Nothing if two tracks' exact edges cross.
std::optional<Routes> route(std::span<const Track> tracks, std::span<const Vertex> stops,
                            const Window<double>& window);

}  // namespace clipcheck::detail::polygon
