// What the oracles know about paths. As for segments, the two share no clipping code.
#pragma once

#include <span>

#include "reference/truth.hpp"

namespace clipcheck {

using Path = std::span<const Point<double>>;

/// Each path of `paths`.
std::vector<Path> each_path(const Paths<double>& paths);

/// Appends a path.
void add_path(Paths<double>& paths, Path path);

/// With equal neighbouring points as one.
std::vector<Point<double>> without_repeats(Path path);

/// The same for a ring, whose last point is a neighbour of its first.
std::vector<Point<double>> open_ring(Path ring);

/// The visible pieces of the case's one path, rounded to the type.
Paths<double> rational_polyline(const PathCase& c, Type type, Rule rule);
Paths<double> cgal_polyline(const PathCase& c, Type type, Rule rule);

/// Rings that hold, by the even-odd rule, the points in both the polygon and the window, rounded to
/// the type. The first cuts by one side after another; the second moves each point of a ring to the
/// nearest point of the window.
Paths<double> rational_polygon(const PathCase& c, Type type);
Paths<double> cgal_polygon(const PathCase& c, Type type);

/// The exact area of the visible part of a valid polygon, rounded.
double rational_area(const PathCase& c);

}  // namespace clipcheck
