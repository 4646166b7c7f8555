// The three questions that compare an answer with the tolerance. None depends on the border rule.
#pragma once

#include "reference/truth.hpp"

namespace clipcheck {

struct Faults {
  bool strays = false;       ///< An end is farther than τ from the segment or the window.
  bool misses_core = false;  ///< An end of the core is farther than τ from the answer.
  bool backward = false;     ///< It runs against the segment by more than 2τ.
  friend bool operator==(const Faults&, const Faults&) = default;
};

/// How far the answer's worse end is, to within 2^-60 of the largest coordinate involved.
struct Errors {
  Extended to_segment = 0;
  Extended to_end = 0;  ///< From the exact end; 0 if nothing should be visible.
  Extended unit = 1;    ///< ε·M + the least subnormal, or 1 for i32.
};

struct Measurement {
  Faults faults;
  Errors errors;
};

/// The definition, in rationals. The answer must be finite.
Faults exact_faults(const Case& c, const Answer& answer, const Contract& contract);

/// The same faults, by floating-point short cuts where their error bounds leave no doubt.
Measurement measure(const Case& c, const Truth& truth, const Answer& answer,
                    const Contract& contract);

}  // namespace clipcheck
