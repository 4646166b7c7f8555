#pragma once

#include "shapes/path/rows.hpp"

namespace clipcheck {

/// The case with fewer rings or vertices, turned, mirrored, or started elsewhere. The longer it is,
/// the fewer and larger the steps.
std::vector<PathCase> path_steps(const PathCase& c);

}  // namespace clipcheck
