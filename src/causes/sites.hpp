// Places in a subject's source.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

namespace clipcheck {

struct SourceLine {
  std::string file;  ///< As a report shows it.
  unsigned line = 0;
  std::string text = {};

  friend bool operator==(const SourceLine&, const SourceLine&) = default;
  friend bool operator<(const SourceLine& a, const SourceLine& b) {
    return std::tie(a.file, a.line, a.text) < std::tie(b.file, b.line, b.text);
  }
};

/// A stretch of code without a branch. Reply::sites lists those that a case went through, in order.
struct Site {
  std::vector<SourceLine> lines;  ///< The last decides where to go next. There may be none.
  std::uint32_t entry = 0;        ///< The site with which its function starts.
};

}  // namespace clipcheck
