#include <fmt/format.h>

#include "base/files.hpp"
#include "cli/commands.hpp"
#include "task/toolkit.hpp"

namespace clipcheck::cli {

void add_list(CLI::App& app) {
  app.add_subcommand("list", "Show the built-in subjects")->callback([] {
    for (const Builtin& builtin : builtins())
      print(fmt::format("{:<21}{}\n", builtin.name, builtin.summary));
  });
}

}  // namespace clipcheck::cli
