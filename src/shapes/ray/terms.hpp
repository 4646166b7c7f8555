// The cases that a contract's RayTerms speak of.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

void check_ray_terms(std::string_view task, const Contract& contract);
Rows within_ray_terms(Rows input, const Contract& contract);

}  // namespace clipcheck
