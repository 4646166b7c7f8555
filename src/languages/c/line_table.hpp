// The source line of each address in a library, from its DWARF tables.
#pragma once

#include <span>

#include "languages/c/elf.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {

/// Where a library with lines is linked to start. Those of dropped functions stay in the tables, at
/// addresses from 0 on.
inline constexpr std::uint64_t traced_text_start = 0x1000000;

struct LineRow {
  std::uint64_t address;
  std::string path;  ///< Empty for the standard library's, and after the end of a function.
  int line;
};

/// In the order of their addresses.
std::vector<LineRow> line_rows(const ElfFile& elf);

/// A sanitizer's report with the function, file and line of each frame in `library`, and without
/// other frames or the map of memory.
std::string symbolised(const std::string& report, const std::string& library, SourceFiles& sources);

}  // namespace clipcheck
