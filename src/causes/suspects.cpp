#include "causes/suspects.hpp"

#include <cmath>
#include <set>

namespace clipcheck {
namespace {

constexpr std::size_t most_suspects = 5;
constexpr double tie_break = 1e-3;

using Hits = std::map<std::uint32_t, double>;

double ochiai(const Hits& failing, const Hits& passing, std::uint32_t key, double failures) {
  const auto hits = [key](const Hits& all) { return all.contains(key) ? all.at(key) : 0; };
  return hits(failing) == 0 ? 0
                            : hits(failing) / std::sqrt(failures * (hits(failing) + hits(passing)));
}

/// A tolerance, or a step to a narrower type, is behind most faults of clippers.
bool gives_up_precision(const std::string& text) {
  constexpr std::array signs{"e-",     "E-",    "EPS",     "eps",    "float ", "(float)", "(int)",
                             "(long)", "<int>", "<float>", "round(", "trunc(", "floor("};
  return std::any_of(signs.begin(), signs.end(), [&](std::string_view sign) {
    const std::size_t at = text.find(sign);
    return at != std::string::npos &&
           (sign.back() != '-' || std::isdigit(static_cast<unsigned char>(text[at + 2])) != 0);
  });
}

/// Among lines that run nearly together, the more one computes or compares, the likelier it is
/// wrong.
double room_for_error(const std::string& text, Kind kind) {
  const bool divides =
      text.substr(0, std::min(text.find("//"), text.find("/*"))).find('/') != std::string::npos;
  if (kind == Kind::non_finite ? divides : gives_up_precision(text)) return 1.2;
  int operators = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text.compare(i, 2, "->") == 0) {
      ++i;
    } else if (std::string_view("+-*/%<>!?&|[").find(text[i]) != std::string_view::npos) {
      ++operators;
    }
  }
  return operators == 0 ? 0.97 : 1 + 0.002 * std::min(operators, 8);
}

}  // namespace

void Spectrum::add(std::span<const std::uint32_t> taken) {
  ++cases;
  std::set<std::uint32_t> reached;
  for (const std::uint32_t step : taken) {
    ++steps[step];
    if (reached.insert(end_of(step)).second) ++sites[end_of(step)];
  }
}

std::vector<SourceLine> rank_lines(Kind kind, const Spectrum& failing, const Spectrum& alike,
                                   const Spectrum& passing, std::span<const std::uint32_t> witness,
                                   const SiteLines& sites) {
  std::map<SourceLine, double> scores;
  const auto offer = [&](const SourceLine& line, double score) {
    scores[line] = std::max(scores[line], score * room_for_error(line.text, kind));
  };
  for (const std::uint32_t step : witness) {
    if (start_of(step) >= sites.size() || end_of(step) >= sites.size()) continue;
    for (const SourceLine& line : sites[end_of(step)]) {
      offer(line,
            ochiai(failing.sites, alike.sites, end_of(step), failing.cases) +
                tie_break * ochiai(failing.sites, passing.sites, end_of(step), failing.cases));
    }
    // The line that chose the step comes just after those that it led to.
    if (const auto& before = sites[start_of(step)]; !before.empty()) {
      offer(before.back(), 0.99 * ochiai(failing.steps, alike.steps, step, failing.cases));
    }
  }
  std::vector<SourceLine> lines;
  lines.reserve(scores.size());
  for (const auto& entry : scores) lines.push_back(entry.first);
  std::stable_sort(lines.begin(), lines.end(),
                   [&](const SourceLine& a, const SourceLine& b) { return scores[a] > scores[b]; });
  lines.resize(std::min(lines.size(), most_suspects));
  return lines;
}

}  // namespace clipcheck
