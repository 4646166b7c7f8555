// OGC's rules: rings are simple and have area, holes lie in the shell, and rings touch only at
// points that leave the interior in one piece. A vertex may be repeated.
#pragma once

#include <string>

#include "shapes/path/rows.hpp"

namespace clipcheck {

/// With the first ring counter-clockwise, the others clockwise, and none ending in its first
/// vertex.
Paths<double> as_polygon(const Paths<double>& rings);

/// Why the rings, which `as_polygon` would not change, are not a valid polygon, with the place.
/// Empty if they are. Takes time n log n.
std::string objection_to_polygon(const Paths<double>& rings);

}  // namespace clipcheck
