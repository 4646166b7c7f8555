// Reads what a stepped build has noted.
#pragma once

#include "languages/c/line_table.hpp"
#include "languages/source_files.hpp"
#include "steps/step.hpp"

namespace clipcheck {

/// The content of a log with no notes yet.
std::string empty_step_log();

/// Events in the standard library are given the line that called it.
Trace trace_in(std::string_view log, Type type, std::span<const LineRow> rows,
               SourceFiles& sources);

}  // namespace clipcheck
