#pragma once

#include "base/error.hpp"
#include "clipcheck/case.hpp"

namespace clipcheck {

inline constexpr std::array only_segments{Shapes::segment};

/// Shape::check_terms, for a shape that is not a ray.
inline void refuse_ray_terms(std::string_view task, const Contract& contract) {
  if (contract.ray != RayTerms{})
    fail("--dim, --extent, --inside and --unit are for the ray tasks, not {}", task);
}

}  // namespace clipcheck
