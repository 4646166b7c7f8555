// What a traced subject did on a case, as a set of marks that runs can share.
#pragma once

#include <map>
#include <optional>
#include <span>

#include "causes/sites.hpp"

namespace clipcheck {

/// That the second site ran right after the first; or, if they are equal, that it ran.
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

  /// By Laplace's rule, since a few runs cannot show that none has it.
  [[nodiscard]] double share(const Mark& mark) const { return (count(mark) + 1) / (runs + 2); }
};

}  // namespace clipcheck
