// What polyline cases, and polygon cases, can share.
#pragma once

#include "shapes/path/rows.hpp"
#include "shapes/plane/magnitudes.hpp"

namespace clipcheck {

inline constexpr auto path_traits = with_common_traits({
    {"cut-left", "an edge is cut at the left side"},
    {"cut-bottom", "an edge is cut at the bottom side"},
    {"cut-right", "an edge is cut at the right side"},
    {"cut-top", "an edge is cut at the top side"},
    {"beyond-left", "a vertex lies left of the window"},
    {"beyond-bottom", "a vertex lies below the window"},
    {"beyond-right", "a vertex lies right of the window"},
    {"beyond-top", "a vertex lies above the window"},
    {"vertex-inside", "a vertex is in the window", "no vertex is in the window"},
    {"vertex-outside", "a vertex is outside", "every vertex is in the window"},
    {"vertex-on-border", "a vertex lies on the border", "", true},
    {"vertex-on-corner", "a vertex lies on a corner"},
    {"vertex-near-border", "a vertex is a few rounding steps from the border"},
    {"vertex-level", "a vertex is level with a side"},
    {"reflex-on-border", "the path turns right at a vertex on the border"},
    {"interior", "an edge meets the interior", "no edge meets the interior", true, true},
    {"along", "an edge runs along a side", "", true},
    {"touch", "an edge touches the border in one point"},
    {"corner", "an edge passes through a corner, or nearly"},
    {"through", "an edge crosses the window from outside to outside"},
    {"vertical-cut", "a vertical edge is cut"},
    {"horizontal-cut", "a horizontal edge is cut"},
    {"oblique-cut", "an oblique edge is cut"},
    {"repeated", "a vertex is repeated"},
    {"collinear", "three neighbouring vertices are in line"},
    {"concave", "the path turns both ways", "the path turns only one way"},
    {"first-inside", "the first vertex is in the window", "the first vertex is outside"},
    {"last-inside", "the last vertex is in the window", "the last vertex is outside"},
    {"last-edge", "the last edge meets the window"},
    {"re-enters", "the path leaves the window and comes back"},
    {"closed", "the polyline ends where it starts"},
    {"holes", "the polygon has a hole", "", true},
    {"covers-corner", "the polygon covers a corner of the window"},
    {"lone-point", "the path is a single point"},
    {"above-16", "there are more than 16 vertices"},
    {"above-64", "there are more than 64 vertices"},
    {"visible", "something is visible", "nothing is visible", false, true},
});

/// What the right answer shows of a case.
struct Shown {
  bool anything;
  bool corner = false;  ///< A polygon covers a corner of the window.
};

/// `edges` are the case's.
Traits traits_of(const Rows& input, const PathCase& c, const Edges& edges, bool is_polygon,
                 Shown shown);

unsigned skippable_in_path(const Rows& input, bool is_polygon);

}  // namespace clipcheck
