#pragma once

#include "shapes/ray/judge.hpp"
#include "task/draw.hpp"
#include "task/rows.hpp"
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

std::vector<std::string_view> ray_families(Range range);

Rows make_ray_case(std::string_view family, Draw& draw, std::uint64_t index, std::size_t axes,
                   Extent extent);

/// The cases that a contract's RayTerms speak of.
void check_ray_terms(std::string_view task, const Contract& contract);
Rows within_ray_terms(Rows input, const Contract& contract);

}  // namespace clipcheck
