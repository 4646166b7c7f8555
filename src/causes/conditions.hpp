// A condition is a set of traits that a cause's cases share. It gives the report its "when …", and
// the shrinker keeps it true of the witness.
#pragma once

#include <bit>
#include <span>
#include <string>
#include <vector>

#include "causes/evidence.hpp"

namespace clipcheck {

/// One trait or line is preferred to another only if at most this share as many passing cases have
/// it. The margin keeps chance from choosing between two that are equally good.
inline constexpr double clear_lead = 0.75;

/// The level of significance of our statistical tests. A baseline makes about 30 of them, so chance
/// fails at most one run in a thousand.
inline constexpr double most_chance = 3e-5;

struct Condition {
  Traits with = 0, without = 0;

  [[nodiscard]] bool holds(Traits traits) const {
    return (traits & with) == with && (traits & without) == 0;
  }
  /// Drops what a case with those traits does not fit.
  void widen_to(Traits traits) {
    with &= traits;
    without &= ~traits;
  }
  [[nodiscard]] int size() const { return std::popcount(with) + std::popcount(without); }
  friend bool operator==(const Condition&, const Condition&) = default;
};

/// How many cases of the kept cells satisfy the condition.
double cases_where(const Condition& condition, const Cells<Cell>& cells);

/// At most two traits that all the `failing` cases have, and most passing cases lack. If there are
/// none, it tries those that 99% have, since rounding can take a rare case into the faulty branch.
/// The result is empty if chance could explain the traits.
Condition common_condition(std::span<const Traits> failing, const Cells<Cell>& passing,
                           std::span<const Trait> traits);

/// Completes "when …". Empty for no trait.
std::string describe(const Condition& condition, std::span<const Trait> traits);

}  // namespace clipcheck
