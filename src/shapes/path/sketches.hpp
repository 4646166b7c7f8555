// The figures that the families of polylines and polygons are made from. Each is one ring or more
// and a window. A ring may be of either orientation, and now and then crosses itself.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/family.hpp"

namespace clipcheck {

/// Those that serve both shapes. Any that need the full range come last.
std::span<const Family<PathCase>> shared_sketches();

/// The names of those that never have thousands of vertices.
std::vector<std::string_view> small_sketch_names(Range range);

/// Small whole numbers about the window 0 0 4 4, some on its border.
PathCase lattice_sketch(Draw& draw);

/// A lattice figure, turned at random, and then left whole or scaled and shifted. Equal
/// coordinates stay equal.
PathCase placed(Draw& draw, PathCase c);

/// Starts it at any vertex. The very largest keep their start, so that their middle stays there.
void start_anywhere(Draw& draw, Points& ring);

/// A lattice point on the window's border.
Point<double> border_point(Draw& draw, const Window<double>& w);

}  // namespace clipcheck
