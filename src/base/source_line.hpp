#pragma once

#include <string>
#include <tuple>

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

}  // namespace clipcheck
