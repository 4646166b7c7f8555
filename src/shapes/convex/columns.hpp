// What the header of a table of rotated boxes or triangles says.
#pragma once

#include "shapes/convex/task.hpp"

namespace clipcheck::convex {

struct Columns {
  char separator;
  std::vector<std::string> header;
  std::vector<std::size_t> places = {};  ///< Of each number of a case. It may stop before a box.
  std::string objection = {};            ///< Why it cannot give cases of the task.
};

/// Nothing if the row names too few numbers to be a header.
std::optional<Columns> columns_in(std::string_view row, const Setting& setting);

/// The usual name of each number.
std::string usual_header(const Setting& setting);

/// Whether a word in pasted code says that the number at that place means something else.
bool is_misplaced(const Setting& setting, const std::string& word, std::size_t place);

}  // namespace clipcheck::convex
