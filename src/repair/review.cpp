#include "repair/review.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace clipcheck {

Coverage coverage_of(std::span<const Site> sites, std::span<const Observation> runs) {
  std::set<std::uint32_t> visited;
  for (const Observation& run : runs) visited.insert(run.sites.begin(), run.sites.end());
  Coverage coverage;
  for (std::uint32_t site = 0; site < sites.size(); ++site) {
    for (const SourceLine& line : sites[site].lines)
      ++(visited.contains(site) ? coverage[line].first : coverage[line].second);
  }
  return coverage;
}

bool makes_code_dead(const Coverage& before, const Coverage& after) {
  return std::any_of(before.begin(), before.end(), [&](const auto& entry) {
    const auto [run, not_run] = entry.second;
    const auto now = after.find(entry.first);
    return run > 0 &&
           (now == after.end() || now->second.first == 0 || now->second.second > not_run);
  });
}

// A `clamp` has 9 names, numbers and operators, and the shortest outcode that we have seen has 15.
bool is_general(const Routine& routine) { return routine.tokens < 12; }

bool is_in(const SourceLine& line, const Routine& routine, SourceFiles& sources) {
  return line.file == sources.name_of(routine.line_path) && line.line >= routine.first_line &&
         line.line <= routine.last_line;
}

Sharing sharing_of(const Routine& routine, const std::set<SourceLine>& ran, SourceFiles& sources) {
  if (!routine.twin.empty())
    return {fmt::format("The same text is compiled as both {} and {}.", routine.name, routine.twin),
            true};
  bool has_run_user = false;
  for (const SourceLine& line : sources.lines_naming(routine.line_path, routine.name)) {
    if (is_in(line, routine, sources)) continue;
    if (!ran.contains(line)) {
      return {fmt::format("{} is also named at {}:{}, which the audit is not known to run.",
                          routine.name, line.file, line.line),
              is_general(routine)};
    }
    has_run_user = true;
  }
  if (has_run_user || !is_general(routine)) return {};
  return {fmt::format("{} is a helper for other files, which the audit may not run.", routine.name),
          true};
}

}  // namespace clipcheck
