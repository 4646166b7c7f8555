// Works out how a case file is laid out, from its header or its first case.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace clipcheck {

struct Layout {
  char separator = ' ';
  std::array<std::size_t, 8> columns{0, 1, 2, 3, 4, 5, 6, 7};  ///< Of each coordinate.
  std::vector<std::string> header = {};                        ///< Empty if there is none.
  bool sized = false;          ///< The last two coordinates are the width and height.
  bool either_way_up = false;  ///< The header says top and bottom, and y may point down.
  bool has_window = true;      ///< If not, rows have only the first four coordinates.
};

/// The layout that `row` declares, if it names all eight coordinates once each.
std::optional<Layout> header_layout(std::string_view row);

/// The same for a header that names the two ends, and nothing of a window.
std::optional<Layout> ends_layout(std::string_view row);

/// The same for a header that need name only the window, whose columns are the last four.
std::optional<Layout> window_layout(const std::vector<std::string>& header);

/// The names of the columns that are neither among `read` nor mere labels, with commas.
std::string unread_columns(const std::vector<std::string>& header,
                           std::span<const std::size_t> read);

/// The separator with which `row` holds at least eight numbers.
std::optional<char> separator_of_case(std::string_view row);

/// Why `row`, which is neither a header nor a case, cannot be passed over as a title. Empty if it
/// can.
std::string objection_to_title(std::string_view row);

/// Whether what follows a # may be a case whose first field starts with one, as a spreadsheet's
/// #DIV/0! or a label like #12 does. A case that was commented out starts with a coordinate.
bool may_be_data(std::string_view comment, const Layout& layout);

/// Why `values` do not match the layout. Empty if they do.
std::string objection_to_row(const std::vector<std::string>& values, const Layout& layout);

}  // namespace clipcheck
