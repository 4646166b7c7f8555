// Subjects that are functions: built-ins and plug-ins, called in this process.
#pragma once

#include <string>
#include <vector>

#include "task/reply.hpp"

namespace clipcheck {

/// A built-in by name, or the task's function in the library at an absolute path.
Function load_function(const std::string& target, const Task& task, Type type);

/// The tasks whose functions that library exports.
std::vector<std::string_view> exported_tasks(const std::string& library);

/// Null if the library has no such symbol.
void* find_symbol(const std::string& library, const std::string& name);

/// For a process of the subject's own, which an exception ends.
inline int call_or_terminate(const Function& function, const Rows& input, Rows& answer) noexcept {
  return function(input, answer);
}

/// The subject's side of `host_function`. If a program's arguments are `serve TARGET TYPE TASK
/// STEPS`, answers batches until the host goes away. If they are `describe LIBRARY`, names its
/// tasks on descriptor 3. Returns whether it did either.
bool serve_if_asked(const std::vector<std::string>& arguments);

}  // namespace clipcheck
