#include "repair/review.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace clipcheck {

Coverage coverage_of(std::span<const Site> sites, std::span<const Observation> runs) {
  std::map<std::uint32_t, std::set<std::uint32_t>> next_of;  // Of each site that ran.
  for (const Observation& run : runs) {
    std::map<std::uint32_t, std::uint32_t> latest;  // By function.
    for (const std::uint32_t site : run.sites) {
      const auto [before, is_first] = latest.try_emplace(sites[site].entry, site);
      if (!is_first && site != sites[site].entry) next_of[before->second].insert(site);
      next_of[before->second = site];
    }
  }
  Coverage coverage;
  for (std::uint32_t site = 0; site < sites.size(); ++site) {
    const auto next = next_of.find(site);
    for (const SourceLine& line : sites[site].lines) {
      LineCoverage& own = coverage[line];
      ++(next == next_of.end() ? own.not_run : own.run);
      own.forks += next != next_of.end() && next->second.size() > 1 ? 1 : 0;
    }
  }
  return coverage;
}

bool makes_code_dead(const Coverage& before, const Coverage& after, std::span<const Edit> edits) {
  return std::any_of(before.begin(), before.end(), [&](const auto& entry) {
    const LineCoverage& was = entry.second;
    const LineCoverage now = after.contains(entry.first) ? after.at(entry.first) : LineCoverage{};
    const bool is_edited = std::any_of(edits.begin(), edits.end(),
                                       [&](const Edit& edit) { return edit.line == entry.first; });
    return was.run > 0 && (now.run == 0 || now.not_run > was.not_run ||
                           (is_edited && now.run == was.run && now.forks < was.forks));
  });
}

// A function is a small helper if it has few tokens and few lines. A `clamp` has 9 tokens, and the
// shortest outcode function that we have seen has 15. Lines are limited too, since tokens are
// counted only on lines that ran.
bool is_general(const Routine& routine) {
  return std::max<std::size_t>(routine.tokens, routine.last_line - routine.first_line) < 12;
}

bool is_in(const SourceLine& line, const Routine& routine, SourceFiles& sources) {
  return line.file == sources.name_of(routine.line_path) && line.line >= routine.first_line &&
         line.line <= routine.last_line;
}

Sharing sharing_of(const Routine& routine, const std::set<SourceLine>& ran, SourceFiles& sources) {
  if (!routine.twin.empty())
    return {fmt::format("The same text is compiled as both {} and {}.", routine.name, routine.twin),
            true};
  std::vector<SourceLine> users = sources.lines_naming(routine.line_path, routine.name);
  std::erase_if(users, [&](const SourceLine& line) { return is_in(line, routine, sources); });
  const auto has_run = [&](const SourceLine& line) { return ran.contains(line); };
  const bool serves_other_files = std::none_of(users.begin(), users.end(), has_run);
  if (const auto other = std::find_if_not(users.begin(), users.end(), has_run);
      other != users.end()) {
    const bool is_the_subject =
        !sources.lines_naming(sources.path_of(sources.subject()), routine.name).empty();
    return {fmt::format("{} is also named at {}:{}, which the audit is not known to run.",
                        routine.name, other->file, other->line),
            is_general(routine) || (serves_other_files && !is_the_subject)};
  }
  if (!serves_other_files || !is_general(routine)) return {};
  return {routine.name + " is a helper for other files, which the audit may not run.", true};
}

}  // namespace clipcheck
