// Figures with the sizes of real maps and plots.
//
// The sizes follow Natural Earth at 1:10m. Its rings have 21 vertices in the median, 1,980 at the
// 99th percentile among countries, and 81,300 at most among coasts. They are from 1/200,000 of the
// world across to all of it. A country has at most 3 holes. As holes of the sea, islands come to
// 179 in a tile of 11.25 degrees, 569 in one of 45, and 4,061 in all.
//
// A case's index sets its size: every second case is one step larger than the least, every fourth
// two steps, and so on. So every seed has each size, and the large ones are too few to cost much.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/draw.hpp"

namespace clipcheck {

/// A rough ring of up to 82,000 vertices, or 32,000 whole ones, most of which the window shows.
PathCase long_coast(Draw& draw, std::uint64_t index);

/// Such a ring of up to 24,000, in a window about one vertex that is up to 4,096 times smaller.
PathCase coast_close_up(Draw& draw, std::uint64_t index);

/// Up to 4,600 vertices of a plot, whose every edge crosses one side.
PathCase noisy_plot(Draw& draw, std::uint64_t index);

/// A polyline of up to 16,400 vertices, of which one edge crosses the window and no other comes
/// near. That edge is where a subject that works in batches would pass from one to the next.
PathCase step_plot(Draw& draw, std::uint64_t index);

/// A shell with up to 1,200 holes, some a hundred-millionth of the window across.
PathCase many_lakes(Draw& draw, std::uint64_t index);

/// The same, with the window inside one of the last holes.
PathCase within_a_lake(Draw& draw, std::uint64_t index);

}  // namespace clipcheck
