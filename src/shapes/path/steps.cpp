#include "shapes/path/steps.hpp"

namespace clipcheck {
namespace {

constexpr std::size_t few_vertices = 48;
constexpr std::size_t most_tried_singly = 20'000;

/// `keep` takes a vertex's place among all of the case's.
template <class Keep>
PathCase keeping(const PathCase& c, const Keep& keep) {
  std::size_t place = 0;
  return {with_each_path(c.paths,
                         [&](Path path) {
                           Points kept;
                           for (const Point<double>& p : path) {
                             if (keep(place++)) kept.push_back(p);
                           }
                           return kept;
                         }),
          c.window};
}

void add_cuts(const PathCase& c, std::size_t from, std::size_t to, std::vector<PathCase>& steps) {
  steps.push_back(keeping(c, [=](std::size_t i) { return i < from || i >= to; }));
  if (to > from + 1)
    steps.push_back(keeping(c, [=](std::size_t i) { return from <= i && i < to; }));
}

}  // namespace

std::vector<PathCase> path_steps(const PathCase& c) {
  std::vector<PathCase> steps;
  const std::size_t n = c.paths.points.size();
  const auto& ends = c.paths.ends;
  if (ends.size() > 1) steps.push_back(keeping(c, [&](std::size_t i) { return i < ends[0]; }));
  for (std::size_t r = 1; r < ends.size() && n <= most_tried_singly && r <= few_vertices; ++r) {
    add_cuts(c, ends[r - 1], ends[r], steps);
  }
  for (std::size_t stride = 2; 3 * stride <= n; stride *= 4) {
    steps.push_back(keeping(c, [=](std::size_t i) { return i % stride == 0; }));
  }
  const std::size_t most_parts = n > most_tried_singly ? 2 : std::min<std::size_t>(n / 2, 32);
  for (std::size_t parts = 2; parts <= most_parts; parts *= 2) {
    for (std::size_t k = 0; k < parts; ++k) add_cuts(c, k * n / parts, (k + 1) * n / parts, steps);
  }
  if (n > 4 * few_vertices) return steps;

  for (std::size_t i = 0; i < n; ++i) add_cuts(c, i, i + 1, steps);
  for (std::size_t i = 0; i + 2 < n; ++i) add_cuts(c, i, i + 2, steps);
  for (std::size_t start = 1; start < ends[0] && n <= few_vertices; ++start) {
    Points& points = steps.emplace_back(c).paths.points;
    std::rotate(points.begin(), points.begin() + start, points.begin() + ends[0]);
  }
  steps.push_back(mapped(c, [](double x, double y) { return Point<double>{y, x}; }));
  steps.push_back(mapped(c, [](double x, double y) { return Point<double>{0 - x, y}; }));
  steps.push_back(mapped(c, [](double x, double y) { return Point<double>{x, 0 - y}; }));
  return steps;
}

}  // namespace clipcheck
