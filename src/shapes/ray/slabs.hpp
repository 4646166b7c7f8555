// The built-in tests of a ray against a box.
#pragma once

#include "task/toolkit.hpp"

namespace clipcheck {

std::vector<Builtin> published_slab_tests();

/// Empty unless it is one of those. The task is one of `ray_tasks`.
Function slab_test(std::string_view name, const Task& task, Type type);

/// As ShapeTools::built_in_source.
std::string slab_test_source(std::string_view name, const Task& task, const Contract& contract);

}  // namespace clipcheck
