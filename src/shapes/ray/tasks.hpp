#pragma once

#include "shapes/ray/judge.hpp"
#include "task/task.hpp"

namespace clipcheck {

/// The four tasks, for each --dim and --extent. Those of the defaults come first.
std::span<const Task> ray_tasks();
inline const Task& ray_task(Asked asked) { return ray_tasks()[static_cast<std::size_t>(asked)]; }

// Of one of those.
Asked asked_by(const Task& task);
inline Extent extent_of(const Task& task) { return task.terms.ray.extent; }
inline std::size_t axes_of(const Task& task) { return task.shape.fields[0].axes; }

Rows rows_of(const RayCase& c, std::size_t axes);
RayCase ray_case_of(const Rows& input);

}  // namespace clipcheck
