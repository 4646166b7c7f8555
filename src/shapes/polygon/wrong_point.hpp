// Looks for a point at which a polygon's answer is wrong, beyond the reach of rounding.
#pragma once

#include "shapes/path/rows.hpp"
#include "shapes/plane/bracket.hpp"

namespace clipcheck {

struct WrongPoint {
  Point<double> point;
  bool is_covered;  ///< By the answer.
  Extended across;  ///< The shorter of the flaw's two chords through the point, along x and y.
};

/// A point that is farther than τ from every edge of the input and every side of the window, and at
/// which the answer is wrong. Both are checked exactly. Nothing if no flaw is thicker than τ: a
/// square of that side must fit into one. `differing` bounds where to look.
std::optional<WrongPoint> find_wrong_point(const Edges& input, const Window<double>& window,
                                           const Edges& answer, const Edges& differing,
                                           const Bracket& bracket);

}  // namespace clipcheck
