// The traits that a cause's cases share. They word its sentence, and a baseline sorts by them.
#pragma once

#include <bit>
#include <span>
#include <string>
#include <vector>

#include "causes/evidence.hpp"

namespace clipcheck {

struct Condition {
  Traits with = 0, without = 0;

  [[nodiscard]] bool holds(Traits traits) const {
    return (traits & with) == with && (traits & without) == 0;
  }
  [[nodiscard]] int size() const { return std::popcount(with) + std::popcount(without); }
  friend bool operator==(const Condition&, const Condition&) = default;
};

/// At most two traits that all the `failing` cases have, and most passing ones lack. None if chance
/// could explain that.
Condition common_condition(std::span<const Traits> failing, const Cells<Cell>& passing,
                           std::span<const Trait> traits, std::size_t strays = 0);

/// Completes "when …". Empty for no trait.
std::string describe(const Condition& condition, std::span<const Trait> traits);

}  // namespace clipcheck
