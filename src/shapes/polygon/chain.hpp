// A set of points as the edges that bound it by the even-odd rule. The edges of two sets together
// bound the points on which they differ.
#pragma once

#include "shapes/path/rows.hpp"

namespace clipcheck {

/// The same set without equal pairs of edges, and without overlaps on the lines of the sides.
Edges reduced(Edges edges, const Window<double>& window);

/// Where the two differ, reduced.
Edges difference(const Paths<double>& a, const Paths<double>& b, const Window<double>& window);

/// Whether the set has no area.
bool bounds_nothing(const Edges& edges);

/// Nothing if the point is on an edge.
std::optional<bool> is_inside(const Point<double>& p, const Edges& edges);

/// The same set of points, without repeats, needless vertices on the border, and empty rings.
Paths<double> tidied(const Paths<double>& rings, const Window<double>& window);

/// `differing` is the `difference` of the two. This leaves out of it the edges of `answer` that
/// stay within `reach` of an edge of `right` or of the border. So the result differs from it only
/// that close to those.
Edges coarse_difference(const Paths<double>& answer, const Paths<double>& right, Edges differing,
                        const Window<double>& window, Extended reach);

/// The same set, but for points within `reach` of an edge of `outline`: edges that go out and back
/// along one of those are left out. `edges` are reduced, and `reach` is positive.
Edges without_hairlines(const Edges& edges, const Edges& outline, const Window<double>& window,
                        Extended reach);

}  // namespace clipcheck
