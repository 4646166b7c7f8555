#pragma once

#include "shapes/polygon/task.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

extern const ShapeTools polygon_tools;
extern const Toolkit polygon_toolkit;

/// PathRules::cases_of, for a task whose first field is rings.
std::vector<Paths<double>> polygon_cases(const Task& task, const Paths<double>& rings,
                                         std::string& objection);

}  // namespace clipcheck
