#pragma once

#include "causes/causes.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Gives each cause its steps, its trace and the pattern that they show, from its witness and its
/// near pass. A failure's group is its cause's place. The subject must have been traced.
/// What the file `glue` computes is left out, unless that may be what crashed. Fails if the subject
/// cannot be built or run for that.
void add_steps(std::span<Cause> causes, std::span<const Failure> failures, const Subject& subject,
               const Contract& contract, const std::string& glue);

}  // namespace clipcheck
