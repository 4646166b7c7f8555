// Places in a subject's source.
#pragma once

#include <cstdint>
#include <vector>

#include "base/source_line.hpp"

namespace clipcheck {

/// A stretch of code without a branch. Reply::sites lists those that a case went through, in order.
struct Site {
  std::vector<SourceLine> lines;  ///< The last holds the branch that ends it. There may be none.
  std::uint32_t entry = 0;        ///< The site with which its function starts.
};

}  // namespace clipcheck
