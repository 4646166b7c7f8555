#include "reference/path_truth.hpp"

#include <algorithm>

namespace clipcheck {

std::vector<Path> each_path(const Paths<double>& paths) {
  std::vector<Path> list;
  list.reserve(paths.ends.size());
  std::size_t start = 0;
  for (const std::size_t end : paths.ends) {
    list.push_back(Path(paths.points).subspan(start, end - start));
    start = end;
  }
  return list;
}

void add_path(Paths<double>& paths, Path path) {
  paths.points.insert(paths.points.end(), path.begin(), path.end());
  paths.ends.push_back(paths.points.size());
}

std::vector<Point<double>> without_repeats(Path path) {
  std::vector<Point<double>> points(path.begin(), path.end());
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

std::vector<Point<double>> open_ring(Path ring) {
  auto points = without_repeats(ring);
  if (points.size() > 1 && points.front() == points.back()) points.pop_back();
  return points;
}

}  // namespace clipcheck
