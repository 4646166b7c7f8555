#pragma once

#include "shapes/ray/judge.hpp"
#include "task/task.hpp"

namespace clipcheck {

/// Each task has a variant for each extent in three dimensions, and then in two.
inline constexpr std::size_t ray_variants = 6;
inline constexpr std::size_t ray_task_count = 4 * ray_variants;

constexpr Asked asked_by(std::size_t task) { return static_cast<Asked>(task / ray_variants); }
constexpr Extent extent_of(std::size_t task) { return static_cast<Extent>(task % 3); }
constexpr std::size_t axes_of(std::size_t task) { return task % ray_variants < 3 ? 3 : 2; }

extern const std::array<Task, ray_task_count> ray_tasks;

inline const Task& ray_task(Asked asked) {
  return ray_tasks.at(static_cast<std::size_t>(asked) * ray_variants);
}

/// Of one of `ray_tasks`.
inline std::size_t index_of(const Task& task) { return &task - ray_tasks.data(); }

Rows rows_of(const RayCase& c, std::size_t axes);
RayCase ray_case_of(const Rows& input);

}  // namespace clipcheck
