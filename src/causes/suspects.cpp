#include "causes/suspects.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace clipcheck {
namespace {

constexpr std::size_t most_suspects = 3;

/// A faulty line is in every failing run. A few of those may belong to another cause.
constexpr double share_of_failing = 0.97;

/// Lines are named only if the fifth best scores at most this share of the best. On the tuning half
/// of tests/bench/faults, the true line was mostly missed where more lines than that ran level.
constexpr double rival_share = 0.88;

/// Nor if nearly every passing run has all that the failing ones share.
constexpr double most_passing_share = 0.85;

using Scores = std::map<SourceLine, double>;

/// Among lines that run together, one that computes or compares is likelier to be wrong than one
/// that only copies.
double room_for_error(const std::string& text, Kind kind) {
  const std::string code = text.substr(0, std::min(text.find("//"), text.find("/*")));
  if (kind == Kind::non_finite && code.find('/') != std::string::npos) return 1.3;
  int operators = 0;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code.compare(i, 2, "->") == 0) {
      ++i;
    } else if (std::string_view("+-*/%<>!?&|[.").find(code[i]) != std::string_view::npos) {
      ++operators;
    }
  }
  return operators == 0 ? 0.9 : 1 + 0.02 * std::min(operators, 8);
}

/// `score(mark)` for the lines of each mark: those of its site, and the one that led there.
template <class Score>
Scores scores_of(std::span<const Mark> marks, std::span<const Site> sites, const Score& score) {
  Scores scores;
  const auto offer = [&](const SourceLine& line, double value) {
    scores[line] = std::max(scores[line], value);
  };
  for (const Mark& mark : marks) {
    const double value = score(mark);
    // A caller is to blame only if the site is more telling in its calls than in all.
    if (mark.sort == Mark::Sort::call &&
        value <= 1.05 * score(Mark{Mark::Sort::site, 0, mark.site}))
      continue;
    if (mark.sort == Mark::Sort::site) {
      for (const SourceLine& line : sites[mark.site].lines) offer(line, value);
    } else if (const auto& before = sites[mark.from].lines; !before.empty()) {
      offer(before.back(), value * (mark.sort == Mark::Sort::branch ? 0.95 : 0.9));
    }
  }
  return scores;
}

std::vector<SourceLine> by_score(const Scores& scores) {
  std::vector<SourceLine> lines;
  lines.reserve(scores.size());
  for (const auto& entry : scores) lines.push_back(entry.first);
  std::stable_sort(lines.begin(), lines.end(), [&](const SourceLine& a, const SourceLine& b) {
    return scores.at(a) > scores.at(b);
  });
  return lines;
}

/// The share of the audit's runs with the mark that are the cause's.
double precision(const Mark& mark, const Spectra& spectra) {
  const double failing = spectra.odds * spectra.failing.share(mark);
  return failing / (failing + spectra.passing.share(mark));
}

}  // namespace

std::vector<SourceLine> lines_run(const Spectra& spectra, std::span<const Site> sites) {
  return by_score(scores_of(spectra.failing.marks(), sites, [&](const Mark& mark) {
    const double share = spectra.failing.count(mark) / spectra.failing.runs();
    return share >= share_of_failing ? 1 + precision(mark, spectra) : share;
  }));
}

std::vector<SourceLine> suspect_lines(Kind kind, const Spectra& spectra,
                                      std::span<const Site> sites) {
  const std::vector<Mark> marks = spectra.failing.marks(share_of_failing);
  Scores scores = scores_of(marks, sites,
                            [&](const Mark& mark) { return std::sqrt(precision(mark, spectra)); });
  for (auto& [line, score] : scores) score *= room_for_error(line.text, kind);
  std::vector<SourceLine> lines = by_score(scores);
  if (lines.size() <= most_suspects) return lines;
  if (std::all_of(marks.begin(), marks.end(), [&](const Mark& mark) {
        return spectra.passing.share(mark) > most_passing_share;
      }))
    return {};
  if (lines.size() > most_suspects + 1 &&
      scores[lines[most_suspects + 1]] > rival_share * scores[lines[0]])
    return {};
  lines.resize(most_suspects);
  return lines;
}

}  // namespace clipcheck
