// What a traced subject did on a case, as a set of marks that runs can share.
#pragma once

#include <map>
#include <optional>
#include <span>

#include <cstdint>
#include <vector>
#include "base/source_line.hpp"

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

/// A stretch of code without a branch. Reply::sites lists those that a case went through, in order.
struct Site {
  std::vector<SourceLine> lines;  ///< The last holds the branch that ends it. There may be none.
  std::uint32_t entry = 0;        ///< The site with which its function starts.
};

}  // namespace clipcheck
