// Parts of a case as literals of C and C++.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "task/rows.hpp"

namespace clipcheck {

/// A whole number too long for an int is not a literal of C.
inline std::string c_numbers(Row values) {
  std::vector<std::string> words;
  for (const double v : values) {
    const std::string word = fmt::to_string(v);
    const bool is_integer = word.find_first_of(".e") == std::string::npos;
    words.push_back(is_integer && (word.size() > 9 || word == "-0") ? word + ".0" : word);
  }
  return fmt::to_string(fmt::join(words, ", "));
}

/// Each point in braces.
inline std::string c_points(Row values, std::size_t dimensions) {
  std::vector<std::string> points;
  for (std::size_t i = 0; i < values.size(); i += dimensions)
    points.push_back("{" + c_numbers(values.subspan(i, dimensions)) + "}");
  return fmt::to_string(fmt::join(points, ", "));
}

}  // namespace clipcheck
