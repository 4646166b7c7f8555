// What clip_batch does with each of several segments, told from words that have a bit for each
// lane.
#pragma once

#include <type_traits>

#include "clipcheck/detail/scalar_lanes.hpp"

namespace clipcheck::detail {

/// The first bit of each segment's four.
inline constexpr unsigned each_segment = 0x11111111U;

template <class Bits>
struct Sorted {
  Bits inside;
  Bits open;  ///< Neither inside nor beyond one side.
};

/// A segment of T has a bit for each of x1, y1, x2 and y2: the `order_bit` of that coordinate and
/// its lower or upper bound (theorem batch_triage_right).
template <class T, class Bits>
CLIPCHECK_INLINE Sorted<Bits> sort_segments(const Bits& at_min, const Bits& at_max) {
  const Bits below = std::is_integral_v<T> ? at_min : ~at_min;
  const Bits above = std::is_integral_v<T> ? at_max : ~at_max;
  const Bits beyond = (below & below >> 2) | (above & above >> 2);
  const Bits off = below | above;
  const Bits inside = ~(off | off >> 1 | off >> 2 | off >> 3) & each_segment;
  return {inside, ~(inside | beyond | beyond >> 1) & each_segment};
}

template <class Bits>
struct Outcomes {
  Bits visible;
  Bits doubtful;  ///< The staged path must take it, whatever `visible` says.
};

/// A segment has a bit for each end, and `all` has the first of each (theorem sort_outcomes_right).
template <class Bits>
CLIPCHECK_INLINE Outcomes<Bits> sort_outcomes(const Bits& passes, const Bits& sure,
                                              const Bits& uncertain, const Bits& all) {
  const auto at_either_end = [&](const Bits& ends) { return (ends | ends >> 1) & all; };
  const Bits visible = at_either_end(passes) ^ all;
  return {visible, at_either_end(~sure) | (at_either_end(uncertain) & visible)};
}

}  // namespace clipcheck::detail
