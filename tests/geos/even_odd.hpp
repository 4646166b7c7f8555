// What the pieces of some rings must be, worked out in other ways than the library's.
#pragma once

#include <set>
#include <utility>

#include "shapes/path/rows.hpp"
#include "shapes/plane/distance.hpp"

namespace clipcheck {

using WideEdges = std::vector<Segment<long double>>;

/// The heights at which edges pass x, in order. The region lies between each pair.
inline std::vector<long double> heights_at(const WideEdges& edges, long double x) {
  std::vector<long double> heights;
  for (const auto& [a, b] : edges) {
    if ((a.x < x) != (b.x < x)) heights.push_back(a.y + (x - a.x) / (b.x - a.x) * (b.y - a.y));
  }
  std::sort(heights.begin(), heights.end());
  return heights;
}

inline bool covers(const WideEdges& edges, const Point<long double>& p) {
  const auto heights = heights_at(edges, p.x);
  return (std::lower_bound(heights.begin(), heights.end(), p.y) - heights.begin()) % 2 != 0;
}

/// Of the even-odd region in the window, by vertical strips in which no edges cross.
inline long double even_odd_area(const WideEdges& edges, const Window<long double>& w) {
  WideEdges all = edges;
  for (const long double y : {w.ymin, w.ymax}) all.push_back({{w.xmin, y}, {w.xmax, y}});
  std::vector<long double> xs;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto& [a, b] = all[i];
    xs.insert(xs.end(), {a.x, b.x});
    for (const auto& [c, d] : std::span(all).first(i)) {
      const long double t = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) /
                            ((b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x));
      if (0 < t && t < 1) xs.push_back(a.x + t * (b.x - a.x));
    }
  }
  for (long double& x : xs) x = std::clamp(x, w.xmin, w.xmax);
  std::sort(xs.begin(), xs.end());
  long double area = 0;
  for (std::size_t i = 1; i < xs.size(); ++i) {
    if (xs[i] == xs[i - 1]) continue;
    long double width = xs[i - 1] - xs[i];
    for (const long double y : heights_at(edges, (xs[i - 1] + xs[i]) / 2))
      area += std::exchange(width, -width) * (std::clamp(y, w.ymin, w.ymax) - w.ymin);
  }
  return area;
}

/// The input's vertices, the corners, and each correctly rounded cut and crossing.
inline std::set<std::pair<double, double>> right_vertices(const PathCase& c, Type type) {
  Paths<double> rings = c.paths;
  add_path(rings, corners(c.window));
  std::set<std::pair<double, double>> right;
  const Edges edges = edges_of_rings(rings);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    right.insert({edges[i].a.x, edges[i].a.y});
    for (const Segment<double>& other : std::span(edges).first(i)) {
      if (const auto p = rational_crossing(edges[i], other, type)) right.insert({p->x, p->y});
    }
  }
  return right;
}

}  // namespace clipcheck
