// The traits that a cause's cases share. They word its sentence, and its witness keeps them.
#pragma once

#include <bit>
#include <span>
#include <string>
#include <vector>

#include "causes/evidence.hpp"

namespace clipcheck {

/// A trait or a line beats another only if it is in fewer passing cases by this factor, so that
/// chance does not choose between two that are alike.
inline constexpr double clear_lead = 0.75;

/// What is less likely than this is not put down to chance. A baseline makes about 30 tests, so
/// chance fails one run in a thousand at most.
inline constexpr double most_chance = 3e-5;

struct Condition {
  Traits with = 0, without = 0;

  [[nodiscard]] bool holds(Traits traits) const {
    return (traits & with) == with && (traits & without) == 0;
  }
  [[nodiscard]] int size() const { return std::popcount(with) + std::popcount(without); }
  friend bool operator==(const Condition&, const Condition&) = default;
};

/// Of the cells that were kept.
double cases_where(const Condition& condition, const Cells<Cell>& cells);

/// At most two traits that all the `failing` cases have, and most passing ones lack; or else that
/// 99% have, since rounding takes a rare case into a faulty branch. None if chance could explain
/// it.
Condition common_condition(std::span<const Traits> failing, const Cells<Cell>& passing,
                           std::span<const Trait> traits);

/// Completes "when …". Empty for no trait.
std::string describe(const Condition& condition, std::span<const Trait> traits);

}  // namespace clipcheck
