// Languages whose subjects are served by a runner in that language. script.cpp writes the orders
// that a runner is given.
#pragma once

#include "languages/program.hpp"

namespace clipcheck {

struct Dialect {
  const char* interpreter;
  const char* runner;  ///< Among the helpers.
  std::string (*write_choice)(const Spot& spot, const std::string& original,
                              std::span<const Choice> choices, std::string_view indent);
  Syntax syntax;
};

std::unique_ptr<Program> open_script(const ProgramOptions& options, const Dialect& dialect);

}  // namespace clipcheck
