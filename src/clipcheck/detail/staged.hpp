// The portable path: each decision goes through the stages until one of them is sure.
#pragma once

#include <optional>

#include "clipcheck/detail/scalar_lanes.hpp"

namespace clipcheck::detail {

/// An exact number rounded to a narrower type, given `value`, that number rounded to double.
/// Rounding twice goes wrong only midway between two neighbours, and there `side(a, b)` gives the
/// sign of the exact number minus their mean (theorem narrowed_rounds_once).
template <class V, class Round, class Side>
V narrowed(const V& value, const Round& round, const Side& side) {
  V nearest = round(value);
  if (nearest == value) return nearest;
  V opposite = value + (value - nearest);
  if (!(round(opposite) == opposite)) return nearest;
  const auto sign = side(nearest, opposite);
  return (nearest < opposite ? 0 < sign : sign < 0) ? opposite : nearest;
}

/// The crossing, rounded to double. `filtered` allows the double-double stage, whose inputs must be
/// `moderate`.
double staged_cross(const Crossing<double>& c, bool filtered);

/// `clip` with its ends rounded to T, for any input.
template <class T>
std::optional<Segment<double>> staged_clip(const Segment<double>& s, const Window<double>& w);

/// `clip_interval`, rounded to T.
template <class T>
std::optional<Interval<T>> staged_interval(const Segment<double>& s, const Window<double>& w);

/// Exact for any finite points.
Sign<bool> staged_side(const Point<double>& p, const Point<double>& q, const Point<double>& c);

bool staged_intersects(const Segment<double>& s, const Window<double>& w);

}  // namespace clipcheck::detail
