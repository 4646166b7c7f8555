// What a traced subject did on a case, as a set of marks that runs can share.
#pragma once

#include <map>
#include <optional>
#include <span>

#include "causes/sites.hpp"

namespace clipcheck {

/// A fact about a run. (a, b) says that site b ran right after site a, and (a, a) that site a ran.
using Mark = std::pair<std::uint32_t, std::uint32_t>;

/// Sorted.
using Run = std::vector<Mark>;

Run run_of(std::span<const std::uint32_t> visited);

bool has_mark(const Run& run, const Mark& mark);

/// How many of some runs have each mark.
struct Spectrum {
  std::map<Mark, double> counts;
  double runs = 0;

  void add(const Run& run);
  [[nodiscard]] double count(const Mark& mark) const;

  /// The estimated share of runs with the mark. By Laplace's rule it is never 0, since a few runs
  /// cannot show that no run has it.
  [[nodiscard]] double share(const Mark& mark) const { return (count(mark) + 1) / (runs + 2); }
};

}  // namespace clipcheck
