// Subjects that are functions: built-ins and plug-ins, called in this process.
#pragma once

#include <string>
#include <vector>

#include "base/names.hpp"
#include "task/reply.hpp"

namespace clipcheck {

/// A built-in by name, or the task's function in the library at an absolute path.
Function load_function(const std::string& target, const Task& task, Type type);

/// The tasks' functions that the library exports, without `clipcheck_`. `server` loads it.
std::vector<std::string> exported_functions(const std::string& server, const std::string& library);

/// Null if the library has no such symbol.
void* find_symbol(const std::string& library, const std::string& name);

/// For a process of the subject's own, which an exception ends.
inline int call_or_terminate(const Function& function, const Rows& input, Rows& answer) noexcept {
  return function(input, answer);
}

/// `traced` lists the address of each block that a case enters, and `watching` only new ones.
enum class ServerMode { plain, traced, watching, choosing };

template <>
inline constexpr std::array<std::string_view, 4> names<ServerMode>{"plain", "traced", "watching",
                                                                   "choosing"};

/// For `host_function`. `server` is a program that calls `serve_if_asked`.
std::vector<std::string> serve_command(const std::string& server, const std::string& target,
                                       const Task& task, Type type, ServerMode mode);

/// If a program's arguments are those of `serve_command`, answers batches until the host goes away.
/// If they are those of `exported_functions`, names them. Returns whether it did either.
bool serve_if_asked(const std::vector<std::string>& arguments);

}  // namespace clipcheck
