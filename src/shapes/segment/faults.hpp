// The questions that compare an answer with the tolerance. None depends on the border rule.
#pragma once

#include "reference/rational.hpp"
#include "reference/truth.hpp"
#include "task/verdict.hpp"

namespace clipcheck {

struct Faults {
  bool strays = false;       ///< An end is farther than τ from the segment or the window.
  bool misses_core = false;  ///< An end of the core is farther than τ from the answer.
  bool backward = false;     ///< It runs against the segment by more than 2τ.
  friend bool operator==(const Faults&, const Faults&) = default;
};

struct Measurement {
  Faults faults;
  Errors errors;
};

inline double largest_magnitude(const Segment<double>& s) {
  return largest_magnitude(coordinates(s));
}

/// The definition, in rationals.
Faults exact_faults(const Case& c, const std::optional<Segment<Rational>>& answer,
                    const Contract& contract);

/// The same faults, by floating-point short cuts where their error bounds leave no doubt. The
/// answer must be finite.
Measurement measure(const Case& c, const Truth& truth, const Answer& answer,
                    const Contract& contract);

/// The same for the piece between two values of t.
Measurement measure(const Case& c, const Truth& truth, const Interval<double>& answer,
                    const Contract& contract);

/// Whether no point is within τ of both the segment and the window.
bool is_far_miss(const Case& c, const Contract& contract);

/// The least --allow under which a contact may go either way.
std::optional<AllowedContact> least_allowance(const Case& c, const Truth& truth,
                                              const Contract& contract);

}  // namespace clipcheck
