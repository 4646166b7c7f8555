#pragma once

#include "languages/source_files.hpp"

namespace clipcheck {

/// A sanitizer's report with the function, file and line of each frame in `library`, and without
/// other frames or the map of memory.
std::string symbolised(const std::string& report, const std::string& library, SourceFiles& sources);

}  // namespace clipcheck
