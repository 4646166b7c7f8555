#include "causes/suspects.hpp"

#include <algorithm>
#include <cmath>

#include "causes/conditions.hpp"

namespace clipcheck {
namespace {

constexpr std::size_t most_suspects = 3;

struct Suspicion {
  double spared;   ///< The share of the failing runs that lack the mark.
  double passing;  ///< The share of the passing runs that have it.
  bool only_leads_there;
  SourceLine line;
  Mark mark;

  friend bool operator<(const Suspicion& a, const Suspicion& b) {
    return std::tie(a.spared, a.passing, a.only_leads_there, a.line) <
           std::tie(b.spared, b.passing, b.only_leads_there, b.line);
  }
};

/// Every line that a failing run ran, the most suspect first. A line is ranked by its most suspect
/// mark. The mark of a jump from one site to another belongs to the last line of the first, which
/// holds the branch.
std::vector<Suspicion> ranked(const Spectrum& failing, const Spectrum& passing,
                              std::span<const Site> sites) {
  std::map<SourceLine, Suspicion> by_line;
  for (const auto& [mark, count] : failing.counts) {
    const bool is_step = mark.first != mark.second;
    const std::uint32_t entry = sites[mark.second].entry;
    if (entry != sites[mark.first].entry && entry != mark.second)
      continue;  // A return from a function is no branch.
    const std::span<const SourceLine> lines = sites[mark.first].lines;
    for (const SourceLine& line : is_step && !lines.empty() ? lines.last(1) : lines) {
      const Suspicion one{1 - count / failing.runs, passing.share(mark), is_step, line, mark};
      Suspicion& best = by_line.try_emplace(line, one).first->second;
      best = std::min(best, one);
    }
  }
  std::vector<Suspicion> all;
  all.reserve(by_line.size());
  for (const auto& entry : by_line) all.push_back(entry.second);
  std::sort(all.begin(), all.end());
  return all;
}

Suspect with_counts(const Suspicion& one, std::uint64_t failing, std::span<const Run> passing,
                    std::span<const Site> sites) {
  const auto is_on_line = [&](const Mark& mark) {
    const std::vector<SourceLine>& lines = sites[mark.first].lines;
    return std::count(lines.begin(), lines.end(), one.line) != 0;
  };
  std::uint64_t with_mark = 0;
  std::uint64_t with_line = 0;
  for (const Run& run : passing) {
    with_mark += has_mark(run, one.mark) ? 1 : 0;
    with_line += std::any_of(run.begin(), run.end(), is_on_line) ? 1 : 0;
  }
  return {one.line, failing, with_mark, passing.size(), with_mark != with_line};
}

}  // namespace

std::vector<SourceLine> lines_run(const Spectrum& failing, const Spectrum& passing,
                                  std::span<const Site> sites) {
  std::vector<SourceLine> lines;
  for (const Suspicion& one : ranked(failing, passing, sites)) lines.push_back(one.line);
  return lines;
}

std::vector<Suspect> suspect_lines(const Spectrum& failing, const Spectrum& comparable,
                                   std::span<const Run> passing, std::span<const Site> sites) {
  std::vector<Suspicion> all = ranked(failing, comparable, sites);
  std::erase_if(all, [](const Suspicion& one) { return one.spared > 0; });
  const auto best = std::span(all).first(std::min(all.size(), most_suspects));
  const auto rival = std::find_if(all.begin() + std::ssize(best), all.end(),
                                  [](const Suspicion& one) { return !one.only_leads_there; });
  std::vector<Suspect> lines;
  for (const Suspicion& one : best) {
    if (one.passing < clear_lead * (rival == all.end() ? 1 : rival->passing))
      lines.push_back(with_counts(one, std::llround(failing.runs), passing, sites));
  }
  return lines;
}

}  // namespace clipcheck
