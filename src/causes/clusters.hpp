// Tells faults apart by the branches that their cases take. One fault that shows in two branches
// looks much like two faults. So runs are split only where each part has a branch that passing runs
// take far less often than any branch that the parts share.
#pragma once

#include "causes/runs.hpp"

namespace clipcheck {

struct Cluster {
  std::vector<std::size_t> members;  ///< Places among the failing runs.
  /// Of the marks that all its runs have, the one that the fewest passing runs have.
  std::optional<Mark> mark = {};
};

/// Each failing run is in one cluster. There are at most three.
std::vector<Cluster> clusters_of(std::span<const Run> failing, std::span<const Run> passing);

}  // namespace clipcheck
