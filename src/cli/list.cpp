#include <fmt/format.h>

#include "base/files.hpp"
#include "cli/commands.hpp"
#include "languages/language.hpp"
#include "task/text.hpp"
#include "task/toolkit.hpp"

namespace clipcheck::cli {

void add_list(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("list", "Show the built-in subjects, the tasks or the languages");
  CLI::Option* tasks = command.add_flag("--tasks")->description(
      "Each task, and the function that a script defines for it");
  CLI::Option* spoken = command.add_flag("--languages")
                            ->description("Each language of subjects, and its extensions")
                            ->excludes(tasks);
  command.callback([=] {
    const auto row = [](std::string_view name, std::string_view more) {
      print(fmt::format("{:<21}{}\n", name, more));
    };
    if (tasks->count() > 0) {
      for (const Task* task : all_tasks()) {
        row(task->name, fmt::format("{}({})", function_name(*task), parameters_of(task->shape)));
      }
    } else if (spoken->count() > 0) {
      for (const Language* language : languages()) row(language->name, language->extensions);
    } else {
      for (const Builtin& builtin : builtins()) row(builtin.name, builtin.summary);
    }
  });
}

}  // namespace clipcheck::cli
