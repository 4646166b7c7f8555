// Languages whose subjects are served by a runner in that language. docs/architecture.md says what
// a runner is told, and what it answers.
#pragma once

#include "languages/program.hpp"

namespace clipcheck {

struct Dialect {
  const char* variable;  ///< Of the environment. It names another interpreter.
  const char* interpreter;
  const char* runner;  ///< Among the helpers.
  std::string (*write_choice)(const Spot& spot, const std::string& original,
                              std::span<const Choice> choices, std::string_view indent);
};

std::unique_ptr<Program> open_script(const std::filesystem::path& file, const Dialect& dialect);

}  // namespace clipcheck
