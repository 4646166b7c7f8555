// Edits as changed lines, and as a patch.
#pragma once

#include "causes/causes.hpp"
#include "languages/edits.hpp"

namespace clipcheck {

/// In the order of their lines, each line once.
std::vector<LineChange> changes_of(std::span<const Edit> edits, SourceFiles& sources);

struct Patch {
  std::string text;
  std::filesystem::path folder;  ///< Where `git apply` takes it: the working folder, if it can.
};

Patch patch_of(std::span<const Edit> edits);

}  // namespace clipcheck
