#include "causes/runs.hpp"

#include <algorithm>

namespace clipcheck {

Run run_of(std::span<const std::uint32_t> visited) {
  Run run;
  for (std::size_t i = 0; i < visited.size(); ++i) {
    run.emplace_back(visited[i], visited[i]);
    if (i > 0) run.emplace_back(visited[i - 1], visited[i]);
  }
  std::sort(run.begin(), run.end());
  run.erase(std::unique(run.begin(), run.end()), run.end());
  run.shrink_to_fit();
  return run;
}

bool has_mark(const Run& run, const Mark& mark) {
  return std::binary_search(run.begin(), run.end(), mark);
}

void Spectrum::add(const Run& run) {
  ++runs;
  for (const Mark& mark : run) ++counts[mark];
}

double Spectrum::count(const Mark& mark) const {
  const auto found = counts.find(mark);
  return found == counts.end() ? 0 : found->second;
}

}  // namespace clipcheck
