#pragma once

#include <CLI/CLI.hpp>

namespace clipcheck::cli {

/// Has --help list the options of a command that runs a subject under headings, by their purpose.
/// Call it once the command has all its options.
void group_by_purpose(CLI::App& command);

}  // namespace clipcheck::cli
