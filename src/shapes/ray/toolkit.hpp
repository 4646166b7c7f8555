#pragma once

#include "shapes/ray/judge.hpp"
#include "shapes/ray/task.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

extern const Toolkit ray_hit_toolkit, ray_entry_toolkit, ray_distance_toolkit, ray_interval_toolkit;

/// The built-in tests of a ray against a box.
std::vector<Builtin> published_slab_tests();

/// Empty unless it is one of those. The task is one of `ray_tasks`.
Function slab_test(std::string_view name, const Task& task, Type type);

/// As ShapeTools::built_in_source.
std::string slab_test_source(std::string_view name, const Task& task, const Contract& contract);

Rows mutate_ray(const Task& task, const Rows& input, Mutator& mutator);

/// The box, the ray and both answers, as seen along each axis.
std::vector<Picture> draw_ray(const Task& task, const Witness& witness);

}  // namespace clipcheck
