// Tells faults apart by their runs. One fault that shows in two branches looks much like two
// faults, so runs stay together unless they are far more telling apart.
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
