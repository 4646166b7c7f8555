// The values that each --type and --range holds.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "clipcheck/case.hpp"

namespace clipcheck {

/// The least and greatest magnitudes other than 0.
struct Magnitudes {
  double least, greatest;
};

constexpr Magnitudes magnitudes(Type type, Range range = Range::full) {
  if (type == Type::i32) return {1, range == Range::full ? 0x1p31 : 0x1p14};
  if (range == Range::ordinary) return {0x1p-30, 0x1p30};
  if (type == Type::f32) return {0x1p-149, std::numeric_limits<float>::max()};
  return {0x1p-1074, std::numeric_limits<double>::max()};
}

/// A value of the type and range near `v`: rounded, clamped, and 0 if too small or NaN.
inline double fit(double v, Type type, Range range = Range::full) {
  const auto [least, greatest] = magnitudes(type, range);
  // One branch for the usual value, since whether it is 0 cannot be predicted.
  const double size = std::fabs(v);
  if (type == Type::f64 && (int{size <= greatest} & (int{size >= least} | int{size <= 0})) != 0) {
    return v;
  }
  if (std::isnan(v)) return 0;
  v = std::clamp(v, -greatest, greatest);
  if (type == Type::i32) return std::min(std::rint(v), 0x1p31 - 1) + 0.0;
  if (type == Type::f32) v = static_cast<float>(v);
  return v != 0 && std::fabs(v) < least ? 0 : v;
}

inline Point<double> fit(const Point<double>& p, Type type, Range range = Range::full) {
  return {fit(p.x, type, range), fit(p.y, type, range)};
}

/// A valid case near `c`: each coordinate fitted, and the window's bounds in order.
inline Case fit(const Case& c, Type type, Range range = Range::full) {
  Coordinates v = coordinates(c);
  for (double& value : v) value = fit(value, type, range);
  return to_case({v[0], v[1], v[2], v[3], std::min(v[4], v[6]), std::min(v[5], v[7]),
                  std::max(v[6], v[4]), std::max(v[7], v[5])});
}

template <class Value>
bool fits(const Value& v, Type type, Range range = Range::full) {
  return fit(v, type, range) == v;
}

/// The value `steps` places above `v` among those of the type and range, stopping at their ends.
inline double step(double v, int steps, Type type, Range range) {
  v = fit(v, type, range);
  const int direction = steps < 0 ? -1 : 1;
  const float toward = static_cast<float>(direction) * std::numeric_limits<float>::infinity();
  for (; steps != 0; steps -= direction) {
    if (v == 0 || type == Type::i32) {
      v += direction * magnitudes(type, range).least;
    } else {
      v = type == Type::f32 ? std::nextafter(static_cast<float>(v), toward)
                            : std::nextafter(v, static_cast<double>(toward));
    }
    v = fit(v, type, range);
  }
  return v;
}

}  // namespace clipcheck
