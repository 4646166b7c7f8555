#include "hosts/function.hpp"

#include <dlfcn.h>

#include "base/error.hpp"
#include "subjects/builtins.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

void* find_symbol(const std::string& library, const std::string& name) {
  void* loaded = dlopen(library.c_str(), RTLD_NOW);
  if (loaded == nullptr) fail("{}. Pass a source file's libraries with --flags", dlerror());
  return dlsym(loaded, name.c_str());
}

Function load_function(const std::string& target, const Task& task, Type type) {
  if (find_builtin(target) != nullptr) {
    Function function = toolkit_of(task).built_in(target, type);
    if (!function)
      fail("{} has no --task {}; exact, rational and cgal have every task", target, task.name);
    return function;
  }
  void* symbol = find_symbol(target, fmt::format("clipcheck_{}", task.name));
  if (symbol == nullptr) {
    fail(
        "it exports no symbol clipcheck_{}. Include <clipcheck/plugin.h>, which gives the function "
        "C linkage",
        task.name);
  }
  return [&task, symbol](const Rows& input, Rows& answer) {
    return task.call(reinterpret_cast<AnyFunction>(symbol), input, answer);
  };
}

std::vector<std::string_view> exported_tasks(const std::string& library) {
  std::vector<std::string_view> tasks;
  for (const Toolkit* toolkit : toolkits()) {
    const std::string_view name = toolkit->task.name;
    if (find_symbol(library, fmt::format("clipcheck_{}", name)) != nullptr) tasks.push_back(name);
  }
  return tasks;
}

}  // namespace clipcheck
