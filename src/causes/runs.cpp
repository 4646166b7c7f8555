#include "causes/runs.hpp"

#include <algorithm>
#include <utility>

namespace clipcheck {

Run run_of(std::span<const std::uint32_t> visited, std::span<const Site> sites) {
  Run run;
  std::vector<std::uint32_t> calls;  // The latest site of each call that has not returned.
  for (const std::uint32_t site : visited) {
    if (site >= sites.size()) continue;
    const std::uint32_t entry = sites[site].entry;
    const auto own = std::find_if(calls.rbegin(), calls.rend(),
                                  [&](std::uint32_t s) { return sites[s].entry == entry; });
    const bool is_new = site == entry || own == calls.rend();
    if (own != calls.rend()) calls.erase(own.base() - (is_new ? 1 : 0), calls.end());
    if (is_new) {
      calls.push_back(site);
    } else {
      run.push_back({Mark::Sort::branch, std::exchange(calls.back(), site), site});
    }
    run.push_back({Mark::Sort::site, 0, site});
    // A helper may go wrong for only one of its callers.
    if (calls.size() > 1) run.push_back({Mark::Sort::call, calls[calls.size() - 2], site});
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
  ++runs_;
  for (const Mark& mark : run) ++counts_.try_emplace(mark.key(), mark, 0).first->second.second;
}

double Spectrum::count(const Mark& mark) const {
  const auto found = counts_.find(mark.key());
  return found == counts_.end() ? 0 : found->second.second;
}

std::vector<Mark> Spectrum::marks(double least_share) const {
  std::vector<Mark> found;
  for (const auto& [key, entry] : counts_) {
    if (entry.second >= least_share * runs_) found.push_back(entry.first);
  }
  std::sort(found.begin(), found.end());
  return found;
}

std::optional<SourceLine> parting_line(std::span<const std::uint32_t> a,
                                       std::span<const std::uint32_t> b,
                                       std::span<const Site> sites) {
  auto [at, other] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
  if (at == a.end() && other == b.end()) return std::nullopt;
  while (at != a.begin()) {
    if (const auto& lines = sites[*--at].lines; !lines.empty()) return lines.back();
  }
  return std::nullopt;
}

}  // namespace clipcheck
