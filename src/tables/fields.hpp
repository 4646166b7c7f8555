// One row of a case file, as fields.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipcheck {

/// In the order in which they are tried. A space stands for any run of spaces and tabs.
inline constexpr std::array<char, 5> separators{'\t', ';', ',', '|', ' '};

struct SplitRow {
  std::vector<std::string> values;  ///< Unquoted and trimmed, without trailing empty ones.
  bool open_quote = false;          ///< The row goes on in the next line.
};

/// Quotes are as in CSV. In the last field, an unquoted # with a space
/// on both sides starts a comment.
SplitRow split_fields(std::string_view row, char separator);

/// All the fields as they are written, with their quotes and spaces, and any comment.
std::vector<std::string> written_fields(std::string_view row, char separator);

/// The whole value of one of those.
std::string unquoted(std::string_view field);

/// Without leading and trailing spaces, tabs and no-break spaces.
std::string_view trimmed(std::string_view text);

/// A column's name in lower case, without spaces or punctuation.
std::string plain_name(std::string_view name);

/// The place in Coordinates that a column's name stands for.
std::optional<std::size_t> coordinate_named(std::string_view name);

/// Such as z1, zmin, x3 or depth.
bool looks_like_coordinate(std::string_view name);

/// Whether a column of that name only labels its row, as `id` and a corpus's `reason` do. Any other
/// might change what the row means, as `angle` would.
bool is_label(std::string_view name);

}  // namespace clipcheck
