// What the header of a table of rays says.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "clipcheck/case.hpp"

namespace clipcheck {

struct RayColumns {
  char separator;
  std::vector<std::string> header;
  std::vector<std::size_t> places = {};  ///< Of each number of a case. It may stop before the box.
  bool centred = false;                  ///< The box is a centre and half sizes.
  std::string objection = {};            ///< Why it cannot give cases of the task.
};

/// Nothing if the row names too few coordinates to be a header.
std::optional<RayColumns> ray_columns(std::string_view row, std::size_t axes, Extent extent);

}  // namespace clipcheck
