#include "shapes/segment/files/pasted.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "base/text.hpp"
#include "tables/decimal_marks.hpp"
#include "tables/fields.hpp"

namespace clipcheck {
namespace {

constexpr std::string_view brackets = "()[]{}";

/// Whether the row is a table's, whose brackets are only in a note.
bool is_table_row(std::string_view row, const std::optional<Layout>& layout) {
  for (const char separator : separators) {
    if (layout && separator != layout->separator) continue;
    const auto values = split_fields(row, separator).values;
    const auto columns = layout.value_or(Layout{}).columns;
    if (std::all_of(columns.begin(), columns.end(),
                    [&](std::size_t i) { return i < values.size() && parse_field(values[i]); })) {
      return true;
    }
  }
  return false;
}

/// A name that would give the numbers another order than the usual one.
bool names_a_coordinate(std::string_view word, std::size_t place) {
  const std::string name = plain_name(word);
  if (name == "x" || name == "y") return (name == "y") != (place % 2 == 1);
  const auto coordinate = coordinate_named(word);
  return coordinate ? coordinate != place : looks_like_coordinate(word) && name.size() > 2;
}

/// Whether a word of the row stands alone in round brackets, as a spreadsheet writes a negative
/// number, and not as in `float(1)`.
bool may_be_negative(std::string_view word, std::string_view row) {
  const std::size_t start = word.data() - row.data();
  std::string_view before = trimmed(row.substr(0, start));
  if (!before.ends_with('(') || !trimmed(row.substr(start + word.size())).starts_with(')'))
    return false;
  before.remove_suffix(1);
  return before.empty() ||
         std::string_view(",;|\"' \t").find(before.back()) != std::string_view::npos;
}

}  // namespace

std::optional<std::vector<std::string>> pasted_numbers(std::string_view row,
                                                       const std::optional<Layout>& layout,
                                                       const std::vector<double>& window) {
  const bool has_brackets = row.find_first_of(brackets) != std::string_view::npos;
  if ((!has_brackets && (window.empty() || layout)) || is_table_row(row, layout))
    return std::nullopt;
  std::vector<std::string> numbers;
  row = row.substr(0, std::min(row.find("//"), row.find(" #")));
  if (row.starts_with("SRID=")) row.remove_prefix(std::min(row.find(';'), row.size()));
  for (const std::string_view word : split_words(row, "()[]{}<>,;:=|\"' \t")) {
    bool out_of_range = false;
    if (parse_field(word, &out_of_range) || out_of_range) {
      if (may_be_negative(word, row)) return std::nullopt;
      numbers.emplace_back(word);
    } else if (names_a_coordinate(word, numbers.size()) ||
               std::string_view("-+*/0123456789").find(word[0]) != std::string_view::npos) {
      return std::nullopt;  // Arithmetic, or a number with a unit.
    }
  }
  if (numbers.size() == 4) {
    for (const double bound : window) numbers.push_back(fmt::format("{:a}", bound));
  }
  if (numbers.size() != 8) return std::nullopt;
  return numbers;
}

}  // namespace clipcheck
