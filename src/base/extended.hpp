#pragma once

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <limits>

// Defining this chooses the slower form anywhere, which is how the tests reach it.
#if LDBL_MANT_DIG < 64 || LDBL_MAX_EXP < 16384
#define CLIPCHECK_SOFTWARE_EXTENDED
#endif
#ifdef CLIPCHECK_SOFTWARE_EXTENDED
#include <boost/multiprecision/cpp_bin_float.hpp>
#endif

namespace clipcheck {

/// Holds any product of two doubles without overflow or underflow, to 64 bits or more.
#ifdef CLIPCHECK_SOFTWARE_EXTENDED
using Extended = boost::multiprecision::cpp_bin_float_double_extended;
#else
using Extended = long double;
#endif

// Call these on an Extended without `std::`, so that either form finds its own.
using std::fabs, std::ldexp, std::rint, std::sqrt;  // NOLINT(misc-unused-using-decls)

/// The nearest finite double.
inline double saturated(const Extended& v) {
  const Extended most = std::numeric_limits<double>::max();
  return static_cast<double>(std::clamp<Extended>(v, -most, most));
}

}  // namespace clipcheck
