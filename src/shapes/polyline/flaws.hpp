// What is wrong with a polyline's answer beyond the reach of rounding, before any convention.
#pragma once

#include "shapes/polyline/course.hpp"

namespace clipcheck {

/// Its first shortcoming, in this order, on the solid edges.
enum class Flaw { none, strays, misses, repeats, reversed, regrouped, regrouped_and_reversed };

/// Where a flaw shows. All spots compare equal: Bracket::decide compares two results to see whether
/// rounding has changed the verdict, and the place is no part of that.
struct FlawSpot {
  Point<Extended> point{};
  Extended size = 0;
  friend bool operator==(const FlawSpot& /*a*/, const FlawSpot& /*b*/) { return true; }
};

struct Flaws {
  Flaw flaw = Flaw::none;
  /// Bit i says that under convention i, a marginal contact is wrongly kept, or wrongly dropped.
  unsigned kept = 0, dropped = 0;
  FlawSpot flaw_spot = {}, kept_spot = {}, dropped_spot = {};
  friend bool operator==(const Flaws&, const Flaws&) = default;
};

/// `pieces` have no repeated vertices. If they are known to trace a right answer, only the
/// marginal edges are looked at.
Flaws flaws_of(const Course& course, const Paths<double>& pieces, bool traces_right_answer,
               const Bracket& bracket);

}  // namespace clipcheck
