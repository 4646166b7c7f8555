#include "repair/screen.hpp"

#include "audit/examiner.hpp"

namespace clipcheck {
namespace {

constexpr std::size_t first_cases = 6;

/// The least share of its target that an edit is worth keeping for.
constexpr double least_share = 0.25;

/// Where two faults cancel, mending one spoils a case.
constexpr std::size_t most_spoiled_beside_others = 3;

std::vector<Observation> outcomes_on(Host& host, const Screen& screen, std::span<const Rows> cases,
                                     int points) {
  return lab_of(host, screen.task, screen.contract, points).ask(cases);
}

std::vector<Rows> cases_at(std::span<const std::size_t> places, const Screen& screen) {
  std::vector<Rows> cases;
  for (const std::size_t i : places) cases.push_back(screen.failing[i]);
  return cases;
}

std::size_t passes_in(const std::vector<Observation>& outcomes) {
  return std::count_if(outcomes.begin(), outcomes.end(),
                       [](const Observation& one) { return one.passed(); });
}

/// Tries the first cases from `start` on. An edit that crashes or hangs gets no further.
bool mends_some(Host& host, const Screen& screen, std::size_t start, std::size_t count,
                int points) {
  const auto target = std::span(screen.target).subspan(std::min(start, screen.target.size()));
  const auto cases = cases_at(target.first(std::min(count, target.size())), screen);
  return static_cast<double>(passes_in(outcomes_on(host, screen, cases, points))) >=
         0.8 * least_share * static_cast<double>(cases.size());
}

}  // namespace

std::size_t health_of(Host& host, const Screen& screen) {
  constexpr std::size_t few = 6;
  std::vector<Rows> cases;
  for (std::size_t i = 0; i < screen.passing.size(); i += screen.passing.size() / few + 1)
    cases.push_back(screen.passing[i]);
  host.choose(0);
  return passes_in(outcomes_on(host, screen, cases, 1));
}

std::optional<Screened> screened(Host& host, const Screen& screen) {
  constexpr int few_failures = 5;
  if (!mends_some(host, screen, 0, first_cases, 1)) return std::nullopt;
  Screened found;
  std::size_t spoiled = 0;
  std::span<const Rows> rest = screen.passing;
  for (std::size_t size = 16; !rest.empty(); size *= 4) {
    const auto some = rest.last(std::min(size, rest.size()));
    rest = rest.first(rest.size() - some.size());
    for (const Observation& outcome : outcomes_on(host, screen, some, few_failures)) {
      spoiled += outcome.passed() ? 0 : 1;
      found.inexact += outcome.grade == CaseGrade::exact ? 0 : 1;
    }
    if (spoiled > (screen.others.empty() ? 0 : most_spoiled_beside_others)) return std::nullopt;
    if (size == 16 && !mends_some(host, screen, first_cases, 24, few_failures)) return std::nullopt;
  }
  for (const auto* places : {&screen.target, &screen.others}) {
    const auto outcomes = outcomes_on(host, screen, cases_at(*places, screen), 4 * few_failures);
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
      if (outcomes[i].grade == CaseGrade::skipped) return std::nullopt;
      if (outcomes[i].passed()) found.mended.push_back((*places)[i]);
      found.inexact += outcomes[i].grade == CaseGrade::exact ? 0 : 1;
    }
    if (places == &screen.target) found.on_target = found.mended.size();
    if (static_cast<double>(found.on_target) <
        least_share * static_cast<double>(screen.target.size()))
      return std::nullopt;
  }
  return found;
}

}  // namespace clipcheck
