// The portable path: each decision goes through the stages until one of them is sure.
#pragma once

#include <cmath>
#include <optional>
#include <type_traits>

#include "clipcheck/detail/scalar_lanes.hpp"

namespace clipcheck::detail {

/// The nearest T, ties to even. `v` must be within T's range.
template <class T>
double round_to(double v) {
  if constexpr (std::is_integral_v<T>) {
    return std::rint(v);
  } else {
    return static_cast<T>(v);
  }
}

/// Whether `v` lies midway between two neighbouring T. Only there can rounding a real to double
/// and then to T differ from rounding it once.
template <class T>
bool is_midpoint(double v) {
  const double nearest = round_to<T>(v);
  const double opposite = v + (v - nearest);
  return nearest != v && round_to<T>(opposite) == opposite;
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
