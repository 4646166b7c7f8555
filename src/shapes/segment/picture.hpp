#pragma once

#include <string>
#include <vector>

#include "audit/tally.hpp"

namespace clipcheck {

struct Picture {
  std::string svg;  ///< A whole SVG document, which can also stand inline in HTML.
  std::string caption;
};

/// The witness, and a magnified inset if its error is too small to see.
std::vector<Picture> draw_witness(const Witness& witness);

}  // namespace clipcheck
