// What the exact clipper for a task is called, for a report to name it.
#pragma once

#include "task/task.hpp"

namespace clipcheck {

struct ExactClipper {
  std::string_view name;    ///< In C++ and Python.
  std::string_view header;  ///< Of C++.
  /// After `clipcheck_exact_` in C: the function for doubles, and the one that has other types too.
  std::string_view in_c, typed_in_c = in_c;
};

/// Null if there is none. Their table is in src/shapes/tasks.cpp.
const ExactClipper* exact_clipper_for(const Task& task);

}  // namespace clipcheck
