// Cases as people paste them from code and bug reports.
#pragma once

#include "tables/layout.hpp"

namespace clipcheck {

/// The numbers of a row such as `{{1, 2}, {3, 4}}, Rect(0, 0, 4.0f, 4.0f)` or `LINESTRING(1 2, 3 4)
/// 0 0 4 4`, with `window` added if there are only four. Nothing if it is not such a row.
std::optional<std::vector<std::string>> pasted_numbers(std::string_view row,
                                                       const std::optional<Layout>& layout,
                                                       const std::vector<double>& window);

}  // namespace clipcheck
