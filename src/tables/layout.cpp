#include "tables/layout.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/names.hpp"
#include "base/text.hpp"
#include "tables/decimal_marks.hpp"
#include "tables/fields.hpp"

namespace clipcheck {
namespace {

constexpr std::string_view column_advice = "a case is x1 y1 x2 y2 xmin ymin xmax ymax";

bool is_number(std::string_view field) {
  bool out_of_range = false;
  return parse_field(field, &out_of_range) || out_of_range;
}

/// The coordinate that each column stands for. Beside a width, x and y are the window's corner, and
/// `top` is its least y, as on a screen. If there is an x0, the ends count from 0.
std::vector<std::optional<std::size_t>> meanings(const std::vector<std::string>& values) {
  const auto has = [&](std::string_view name) {
    return std::any_of(values.begin(), values.end(),
                       [&](const auto& v) { return plain_name(v) == name; });
  };
  std::vector<std::optional<std::size_t>> found;
  found.reserve(values.size());
  for (const std::string& value : values) found.push_back(coordinate_named(value));
  const auto has_coordinate = [&](std::size_t i) {
    return std::count(found.begin(), found.end(), i) != 0;
  };
  const auto assign = [&](std::string_view name, std::size_t coordinate) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (plain_name(values[i]) == name) found[i] = coordinate;
    }
  };
  if (has("x0") && has("y0") && !has_coordinate(2)) {
    std::size_t coordinate = 0;
    for (const std::string_view name : {"x0", "y0", "x1", "y1"}) assign(name, coordinate++);
  }
  // Each is taken only for a coordinate that no other column names.
  constexpr std::pair<std::string_view, std::size_t> fallbacks[] = {
      {"left", 4},   {"x", 4}, {"right", 6}, {"width", 6}, {"w", 6},
      {"height", 7}, {"h", 7}, {"y", 5},     {"top", 5},   {"bottom", 7}};
  for (const auto& [name, coordinate] : fallbacks) {
    if (!has_coordinate(coordinate)) assign(name, coordinate);
  }
  if (!has_coordinate(5)) assign("bottom", 5);
  return found;
}

/// How often each coordinate is named.
std::array<int, 8> mentions(const std::vector<std::string>& values) {
  std::array<int, 8> counts{};
  for (const auto& coordinate : meanings(values)) {
    if (coordinate) ++counts[*coordinate];
  }
  return counts;
}

std::string objection_as_header(const std::vector<std::string>& values, char separator) {
  const auto counts = mentions(values);
  if (std::count(counts.begin(), counts.end(), 0) <= 5) {
    const auto* odd = std::find_if(counts.begin(), counts.end(), [](int n) { return n != 1; });
    if (odd == counts.end()) return "the header must give both a width and a height, or neither";
    const bool lacks_window = counts == std::array{1, 1, 1, 1, 0, 0, 0, 0};
    return fmt::format("the header has {} column {}; {}{}", *odd == 0 ? "no" : "more than one",
                       coordinate_names[odd - counts.begin()], column_advice,
                       lacks_window ? ". For one window, pass --window XMIN,YMIN,XMAX,YMAX" : "");
  }
  // Between spaces, eight short words are column names rather than a sentence.
  const auto is_name = [&](const std::string& value) {
    return !value.empty() && (separator != ' ' || value.size() <= 3 ||
                              value.find_first_of("_0123456789") != std::string::npos);
  };
  if (std::count_if(values.begin(), values.end(), is_name) < 8) return {};
  return fmt::format(
      "this looks like a header with unknown names; {}. Rename the columns, or start "
      "the line with # if they are in that order",
      column_advice);
}

/// Each coordinate from `first` on must be named once.
std::optional<Layout> layout_of(std::vector<std::string> header, char separator,
                                std::size_t first) {
  const auto counts = mentions(header);
  if (!std::all_of(counts.begin() + first, counts.end(), [](int n) { return n == 1; }))
    return std::nullopt;
  Layout layout{.separator = separator, .header = std::move(header)};
  const auto found = meanings(layout.header);
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (found[i]) layout.columns[*found[i]] = i;
  }
  const auto name = [&](std::size_t i) { return plain_name(layout.header[layout.columns[i]]); };
  layout.sized = name(6).starts_with('w');
  layout.either_way_up = name(5) == "top" && name(7) == "bottom";
  if (layout.sized != name(7).starts_with('h')) return std::nullopt;
  return layout;
}

}  // namespace

std::optional<Layout> header_layout(std::string_view row) {
  for (const char separator : separators) {
    if (auto layout = layout_of(split_fields(row, separator).values, separator, 0)) return layout;
  }
  return std::nullopt;
}

std::optional<Layout> ends_layout(std::string_view row) {
  for (const char separator : separators) {
    Layout layout{separator, {}, split_fields(row, separator).values};
    if (mentions(layout.header) != std::array{1, 1, 1, 1, 0, 0, 0, 0}) continue;
    const auto found = meanings(layout.header);
    for (std::size_t i = 0; i < found.size(); ++i) {
      if (found[i]) layout.columns[*found[i]] = layout.columns[*found[i] + 4] = i;
    }
    // The window's columns repeat those of the ends, so that no row seems too short.
    layout.has_window = false;
    return layout;
  }
  return std::nullopt;
}

std::optional<Layout> window_layout(const std::vector<std::string>& header) {
  return layout_of(header, ',', 4);
}

std::string unread_columns(const std::vector<std::string>& header,
                           std::span<const std::size_t> read) {
  std::string names;
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (std::count(read.begin(), read.end(), i) == 0 && !is_label(header[i]))
      names += (names.empty() ? "" : ", ") + printable(header[i]);
  }
  return names;
}

std::optional<char> separator_of_case(std::string_view row) {
  for (const char separator : separators) {
    const auto values = split_fields(row, separator).values;
    if (std::count_if(values.begin(), values.end(), is_number) >= 8) return separator;
  }
  return std::nullopt;
}

std::string objection_to_title(std::string_view row) {
  const auto words = split_words(row, "\t;,| \"'()[]{}");
  const auto numbers =
      static_cast<std::size_t>(std::count_if(words.begin(), words.end(), is_number));
  if (numbers >= 6 || 2 * numbers > words.size()) {
    return fmt::format("cannot read eight numbers from {}; {}. If this is a title, start it with #",
                       excerpt(row), column_advice);
  }
  for (const char separator : separators) {
    std::string objection = objection_as_header(split_fields(row, separator).values, separator);
    if (!objection.empty()) return objection;
  }
  return {};
}

bool may_be_data(std::string_view comment, const Layout& layout) {
  if (comment.empty() || comment.front() == ' ' || comment.front() == '\t') return false;
  const auto words = split_words(comment, "\t;,| \"");
  if (std::count_if(words.begin(), words.end(), is_number) < (layout.has_window ? 7 : 3))
    return false;
  const auto& columns = layout.columns;
  return !is_number(words[0]) || std::find(columns.begin(), columns.end(), 0) == columns.end();
}

std::string objection_to_row(const std::vector<std::string>& values, const Layout& layout) {
  const std::size_t needed = *std::max_element(layout.columns.begin(), layout.columns.end()) + 1;
  if (values.size() < needed) {
    return fmt::format("the row has {} of the {} fields needed; {}", values.size(), needed,
                       column_advice);
  }
  // Numbers beyond the known columns, or blanks that move columns, would be misread silently.
  const std::size_t known = std::max(needed, layout.header.size());
  const bool shifts = layout.separator == ' ' && needed > 8 && values.size() != known;
  if (shifts ||
      (values.size() > known && (needed > 8 || is_number(values[known]) ||
                                 (layout.separator == ',' && is_number(values[needed]))))) {
    return fmt::format("the row has {} fields, not {}. {}", values.size(), known,
                       layout.header.empty()
                           ? "Add a header to say which are the case; decimal commas need "
                             "semicolons or tabs between fields"
                           : "Quote fields that hold the separator; decimal commas need semicolons "
                             "or tabs between fields");
  }
  return {};
}

}  // namespace clipcheck
