// docs/findings.md, "Rays", is the specification.
#pragma once

#include "shapes/ray/course.hpp"
#include "task/verdict.hpp"

namespace clipcheck {

inline constexpr AnswerForms ray_answer_forms{{{.inside = Inside::zero},
                                               {.inside = Inside::exit},
                                               {.inside = Inside::behind},
                                               {.inside = Inside::miss}}};

/// What a task asks of a ray.
enum class Asked { hit, entry, distance, interval };

/// The right answer, given what an oracle knows.
Rows ray_answer(Asked asked, const RayTruth& truth, std::size_t axes, Inside inside = Inside::zero,
                Rule rule = Rule::closed);

Verdict judge_ray(Asked asked, const RayView& c, const Rows* answer, const Contract& contract);

}  // namespace clipcheck
