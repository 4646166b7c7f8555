#pragma once

#include "causes/causes.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Gives each cause its steps and its trace, from its witness and its near pass. The subject must
/// have been traced.
/// A cause that gets no steps gets the reason. `glue` is the file that only calls the code. Fails
/// if the subject cannot be built or run for that.
void add_steps(std::span<Cause> causes, const Subject& subject, const Contract& contract,
               const std::string& glue);

}  // namespace clipcheck
