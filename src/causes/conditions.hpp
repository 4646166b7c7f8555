// Finds a few short conditions that set failing cases apart from passing ones.
#pragma once

#include <bit>
#include <span>
#include <string>
#include <vector>

#include "task/task.hpp"

namespace clipcheck {

struct Condition {
  Traits with = 0, without = 0;

  [[nodiscard]] bool holds(Traits traits) const {
    return (traits & with) == with && (traits & without) == 0;
  }
  [[nodiscard]] int size() const { return std::popcount(with) + std::popcount(without); }
  friend bool operator==(const Condition&, const Condition&) = default;
};

struct Weighted {
  Traits traits;
  double cases;
};

/// At most `most` conditions, one of which holds for each failing case. A case belongs to the first
/// that holds for it. A further condition or trait is taken only if it explains much.
std::vector<Condition> find_conditions(const std::vector<Weighted>& failing,
                                       const std::vector<Weighted>& passing,
                                       std::span<const Trait> traits, std::size_t most);

/// Completes "when …".
std::string describe(const Condition& condition, std::span<const Trait> traits);

}  // namespace clipcheck
