#pragma once

#include <algorithm>
#include <limits>

namespace clipcheck {

/// Holds any product of two doubles without overflow or underflow, to 64 bits or more.
using Extended = long double;
static_assert(std::numeric_limits<Extended>::digits >= 64 &&
              std::numeric_limits<Extended>::max_exponent >= 16384);

/// The nearest finite double.
inline double saturated(Extended v) {
  constexpr Extended most = std::numeric_limits<double>::max();
  return static_cast<double>(std::clamp(v, -most, most));
}

}  // namespace clipcheck
