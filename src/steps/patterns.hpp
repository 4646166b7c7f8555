// Tells whether a cause's steps are those of a fault that many clippers have. It is a guess.
#pragma once

#include "steps/step.hpp"
#include "task/task.hpp"

namespace clipcheck {

struct Symptoms {
  Kind kind;
  const Rows& witness;
  const Rows* near_pass;  ///< May be null.
  std::span<const Step> steps;
  bool near_pass_has_nan;  ///< Then the subject copes with it.
  bool needs_border;       ///< Nearly all the cause's cases have `has_point_on_border`.
};

/// Whether a coordinate of the shape equals a bound of the window.
bool has_point_on_border(const Rows& input, const Shape& shape);

std::optional<Pattern> pattern_of(const Symptoms& symptoms, const Shape& shape,
                                  const Contract& contract);

}  // namespace clipcheck
