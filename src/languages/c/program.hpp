#pragma once

#include "languages/program.hpp"

namespace clipcheck {

std::unique_ptr<Program> open_c_program(const ProgramOptions& options);

}  // namespace clipcheck
