// The basic blocks of a traced library, and their lines, from its relocations and DWARF tables.
#pragma once

#include <unordered_map>

#include "causes/runs.hpp"
#include "languages/source_files.hpp"

namespace clipcheck {

struct Blocks {
  std::vector<Site> sites;
  /// By the address to which the block's call of the hook returns. Blocks of the standard library
  /// are left out.
  std::unordered_map<std::uint32_t, std::uint32_t> site_at;
};

/// `compiled` are the paths of its sources.
Blocks blocks_of(const std::filesystem::path& library, std::set<std::string> compiled,
                 SourceFiles& sources);

}  // namespace clipcheck
