#include "hosts/function.hpp"

#include <dlfcn.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "hosts/line_protocol.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

void* find_symbol(const std::string& library, const std::string& name) {
  void* loaded = dlopen(library.c_str(), RTLD_NOW);
  if (loaded == nullptr) fail("{}. Pass a source file's libraries with --flags", dlerror());
  return dlsym(loaded, name.c_str());
}

Function load_function(const std::string& target, const Task& task, Type type) {
  if (find_builtin(target) != nullptr) {
    Function function = toolkit_of(task).built_in(task, target, type);
    if (!function)
      fail("{} has no --task {}; exact, rational and cgal have every task", target, task.name);
    return function;
  }
  void* symbol = find_symbol(target, "clipcheck_" + function_name(task));
  if (symbol == nullptr) {
    fail(
        "it exports no symbol clipcheck_{}. Include <clipcheck/plugin.h>, which gives the function "
        "C linkage",
        function_name(task));
  }
  return [&task, symbol](const Rows& input, Rows& answer) {
    return task.call(task, reinterpret_cast<AnyFunction>(symbol), input, answer);
  };
}

std::vector<std::string> exported_functions(const std::string& server, const std::string& library) {
  const std::string line = first_words({server, "describe", library});
  const auto words = split_words(line);
  return {words.begin(), words.end()};
}

}  // namespace clipcheck
