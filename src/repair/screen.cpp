#include "repair/screen.hpp"

#include <numeric>

namespace clipcheck {
namespace {

/// An edit is dropped if it mends none of this many failing cases. If the fault is repeated at four
/// sides, a right edit of one side mends a quarter of them, and survives with a chance of 1 -
/// 0.75^8, or 90%.
constexpr std::size_t first_cases = 8;

/// A right edit may uncover another fault. So it may break one passing case in this many.
constexpr std::size_t cases_for_each_spoiled = 20;

std::size_t passes_in(const std::vector<Observation>& outcomes) {
  return std::count_if(outcomes.begin(), outcomes.end(),
                       [](const Observation& one) { return one.passed(); });
}

std::span<const Rows> first_of(std::span<const Rows> cases) {
  return cases.first(std::min(first_cases, cases.size()));
}

}  // namespace

std::size_t Screened::all_mended() const {
  return std::accumulate(mended.begin(), mended.end(), std::size_t{0});
}

std::size_t health_of(const Experimenter& copy, const Screen& screen) {
  return passes_in(copy.ask(first_of(screen.passing)));
}

Screened screened(const Experimenter& edited, const Screen& screen) {
  if (passes_in(edited.ask(first_of(screen.failing[screen.target]))) == 0) return {};
  Screened found;
  bool skips = false;
  const auto count_passes = [&](std::span<const Rows> cases) {
    const std::vector<Observation> outcomes = edited.ask(cases);
    for (const Observation& one : outcomes) {
      found.inexact += one.grade == CaseGrade::exact ? 0 : 1;
      skips |= one.grade == CaseGrade::skipped;
    }
    return passes_in(outcomes);
  };
  for (std::size_t done = 0; done < screen.passing.size();) {
    const std::size_t size = std::min(first_cases + done, screen.passing.size() - done);
    found.spoiled += size - count_passes(std::span(screen.passing).subspan(done, size));
    done += size;
    if (found.spoiled > 1 + done / cases_for_each_spoiled) return {};
  }
  for (const std::vector<Rows>& cases : screen.failing) found.mended.push_back(count_passes(cases));
  return skips ? Screened{} : found;
}

}  // namespace clipcheck
