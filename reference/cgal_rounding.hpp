#pragma once

#include <CGAL/Gmpq.h>
#include <mpfr.h>

#include "clipcheck/case.hpp"

namespace clipcheck {

/// Rounds to odd at 128 bits first, which keeps the second rounding right at any lesser precision.
inline double round_to_type(const CGAL::Gmpq& value, Type type) {
  constexpr int precision = 128;
  MPFR_DECL_INIT(wide, precision);
  const int error = mpfr_set_q(wide, value.mpq(), MPFR_RNDZ);
  if (error != 0 && mpfr_min_prec(wide) < precision) {
    error < 0 ? mpfr_nextabove(wide) : mpfr_nextbelow(wide);
  }
  if (type == Type::f32) return mpfr_get_flt(wide, MPFR_RNDN) + 0.0;
  if (type == Type::i32) mpfr_roundeven(wide, wide);
  return mpfr_get_d(wide, MPFR_RNDN) + 0.0;
}

}  // namespace clipcheck
