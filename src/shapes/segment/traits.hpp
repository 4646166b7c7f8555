// What segment cases can share.
#pragma once

#include "reference/truth.hpp"
#include "shapes/plane/magnitudes.hpp"

namespace clipcheck {

inline constexpr auto segment_traits = with_common_traits({
    {"cut-left", "an end is cut at the left side"},
    {"cut-bottom", "an end is cut at the bottom side"},
    {"cut-right", "an end is cut at the right side"},
    {"cut-top", "an end is cut at the top side"},
    {"beyond-left", "an end lies left of the window"},
    {"beyond-bottom", "an end lies below the window"},
    {"beyond-right", "an end lies right of the window"},
    {"beyond-top", "an end lies above the window"},
    {"first-inside", "the first end is in the window", "the first end is outside"},
    {"second-inside", "the second end is in the window", "the second end is outside"},
    {"both-inside", "both ends are in the window", "an end is outside"},
    {"both-outside", "both ends are outside", "an end is in the window"},
    {"miss", "the segment misses the window", "the segment meets the window", true, false},
    {"touch", "the segment touches the border in one point", "", true},
    {"along", "the segment runs along a side", "", true},
    {"interior", "the segment meets the interior", "the segment stays out of the interior", false,
     true},
    {"max-side", "the contact is on the right or top side"},
    {"end-on-line", "an end is level with a side"},
    {"corner", "the segment passes through a corner, or nearly"},
    {"zero-length", "the segment has no length", "", true},
    {"vertical", "the segment is vertical", "", true},
    {"horizontal", "the segment is horizontal", "", true},
    {"oblique", "the segment is oblique", "the segment is parallel to an axis"},
    {"leftward", "the segment runs to the left"},
    {"rightward", "the segment runs to the right"},
    {"downward", "the segment runs downward"},
    {"upward", "the segment runs upward"},
    {"near-parallel", "the segment is nearly parallel to an axis"},
    {"tiny-run", "the ends differ by less than 1e-8 in x or in y"},
    {"short-piece", "the visible piece is under a millionth of the segment"},
});

Traits traits_of(const Rows& input, const Truth& truth);

/// 9 times the first end's region plus the second's. A region is its column (left, middle, right)
/// plus three times its row (below, middle, above).
int region_pair(const Case& c);

}  // namespace clipcheck
