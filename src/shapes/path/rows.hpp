// Paths as rows, and as edges.
#pragma once

#include "reference/path_truth.hpp"
#include "shapes/plane/rows.hpp"

namespace clipcheck {

using Points = std::vector<Point<double>>;
using Edges = std::vector<Segment<double>>;

Rows rows_of(const Paths<double>& paths);
Rows rows_of(const PathCase& c);
Paths<double> paths_of(const Rows& answer);
PathCase path_case_of(const Rows& input);

/// A lone point is one edge without length.
Edges edges_of_lines(const Paths<double>& paths);
Edges edges_of_rings(const Paths<double>& rings);

/// The rings of each.
std::vector<Paths<double>> each_polygon(const Polygons<double>& polygons);

/// There must be a point.
Window<double> box_of(Path points);

double largest_magnitude(const Paths<double>& paths);

/// The same paths over another scalar.
template <class To, class From>
Paths<To> converted(const Paths<From>& paths) {
  Paths<To> other{{}, paths.ends};
  other.points.reserve(paths.points.size());
  for (const Point<From>& p : paths.points) other.points.push_back(convert<To>(p));
  return other;
}

/// Each path replaced by `change(path)`, and left out if that is empty.
template <class Change>
Paths<double> with_each_path(const Paths<double>& paths, const Change& change) {
  Paths<double> changed;
  for (const Path path : each_path(paths)) {
    if (const Points points = change(path); !points.empty()) add_path(changed, points);
  }
  return changed;
}

/// `change(x, y)` applied to each vertex and to the window's two corners.
template <class Change>
PathCase mapped(PathCase c, const Change& change) {
  for (Point<double>& p : c.paths.points) p = change(p.x, p.y);
  c.window = bounding_box(
      Segment<double>{change(c.window.xmin, c.window.ymin), change(c.window.xmax, c.window.ymax)});
  return c;
}

/// The case with fewer rings or vertices, turned, mirrored, or started elsewhere. The longer it is,
/// the fewer and larger the steps.
std::vector<PathCase> path_steps(const PathCase& c);

}  // namespace clipcheck
