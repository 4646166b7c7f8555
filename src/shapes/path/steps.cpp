#include "shapes/path/rows.hpp"

#include <bit>
#include <functional>

namespace clipcheck {
namespace {

constexpr std::size_t few_vertices = 48;

/// Beyond this many vertices, the shrinker does not try to drop fewer than 1/64 of them at a time.
constexpr std::size_t most_cut_exactly = 2'500;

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

/// Each step costs as much as the case, so a large case gets few: a binary search for the most of
/// its items that can go. `start_of(i)` is the first vertex of item i. A cut of a power of two
/// leaves the others where they were in a subject's batches.
template <class StartOf>
void add_halvings(const PathCase& c, std::size_t items, const StartOf& start_of,
                  std::vector<PathCase>& steps) {
  const std::size_t finest = c.paths.points.size() > most_cut_exactly ? items / 64 : 0;
  for (std::size_t size = std::bit_floor((items + 1) / 2); size > finest; size /= 2) {
    for (const std::size_t first : {std::size_t{0}, (items - size) / 2, items - size}) {
      const std::size_t from = start_of(first);
      const std::size_t to = start_of(first + size);
      steps.push_back(keeping(c, [=](std::size_t i) { return i < from || i >= to; }));
    }
  }
}

}  // namespace

std::vector<PathCase> path_steps(const PathCase& c) {
  std::vector<PathCase> steps;
  const std::size_t n = c.paths.points.size();
  const auto& ends = c.paths.ends;
  if (ends.size() > 1) steps.push_back(keeping(c, [&](std::size_t i) { return i < ends[0]; }));
  for (std::size_t stride = 2; 3 * stride <= n; stride *= 4) {
    steps.push_back(keeping(c, [=](std::size_t i) { return i % stride == 0; }));
  }
  if (n > 4 * few_vertices) {
    add_halvings(
        c, ends.size() - 1, [&](std::size_t hole) { return ends[hole]; }, steps);
    add_halvings(c, n, std::identity{}, steps);
    return steps;
  }
  for (std::size_t r = 1; r < ends.size(); ++r) add_cuts(c, ends[r - 1], ends[r], steps);
  for (std::size_t parts = 2; parts <= std::min<std::size_t>(n / 2, 32); parts *= 2) {
    for (std::size_t k = 0; k < parts; ++k) add_cuts(c, k * n / parts, (k + 1) * n / parts, steps);
  }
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
