#include "shapes/path/rows.hpp"

namespace clipcheck {
namespace {

Paths<double> first_paths(const Rows& rows, std::size_t count) {
  Paths<double> paths;
  paths.points.reserve(rows.values.size() / 2);
  for (std::size_t r = 0; r < count; ++r) {
    const Row row = rows[r];
    for (std::size_t i = 0; i + 1 < row.size(); i += 2)
      paths.points.push_back({row[i], row[i + 1]});
    paths.ends.push_back(paths.points.size());
  }
  return paths;
}

Edges edges_of(const Paths<double>& paths, bool closed) {
  Edges edges;
  edges.reserve(paths.points.size());
  for (const Path path : each_path(paths)) {
    for (std::size_t i = 1; i < path.size(); ++i) edges.push_back({path[i - 1], path[i]});
    if (path.size() == 1 || (closed && !path.empty())) edges.push_back({path.back(), path.front()});
  }
  return edges;
}

}  // namespace

Rows rows_of(const Paths<double>& paths) {
  Rows rows;
  rows.values.reserve(2 * paths.points.size() + 4);
  for (const Point<double>& p : paths.points) {
    rows.values.push_back(p.x);
    rows.values.push_back(p.y);
  }
  for (const std::size_t end : paths.ends) rows.ends.push_back(2 * end);
  return rows;
}

Rows rows_of(const PathCase& c) {
  Rows rows = rows_of(c.paths);
  rows.add(coordinates(c.window));
  return rows;
}

Paths<double> paths_of(const Rows& answer) { return first_paths(answer, answer.size()); }

PathCase path_case_of(const Rows& input) {
  return {first_paths(input, input.size() - 1), window_of(input)};
}

Edges edges_of_lines(const Paths<double>& paths) { return edges_of(paths, false); }
Edges edges_of_rings(const Paths<double>& rings) { return edges_of(rings, true); }

std::vector<Paths<double>> each_polygon(const Polygons<double>& polygons) {
  std::vector<Paths<double>> all(polygons.ends.size());
  const std::vector<Path> rings = each_path(polygons.rings);
  for (std::size_t i = 0, r = 0; i < all.size(); ++i) {
    for (; r < polygons.ends[i]; ++r) add_path(all[i], rings[r]);
  }
  return all;
}

Window<double> box_of(Path points) {
  Window<double> box{points[0].x, points[0].y, points[0].x, points[0].y};
  for (const Point<double>& p : points) box = joined(box, {p.x, p.y, p.x, p.y});
  return box;
}

double largest_magnitude(const Paths<double>& paths) {
  return paths.points.empty() ? 0 : largest_magnitude(coordinates(box_of(paths.points)));
}

}  // namespace clipcheck
