#include "geometries/table.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/text.hpp"
#include "tables/fields.hpp"

namespace clipcheck {
namespace {

constexpr std::string_view geometry_names =
    "wkt wktgeom geom geometry thegeom wkbgeometry wkb ewkt ewkb shape stastext stasewkt way";
constexpr std::string_view field_starts = ",;|\t \"";

std::optional<std::size_t> column_named(const std::vector<std::string>& header,
                                        std::string_view names) {
  for (const std::string_view name : split_words(names)) {
    for (std::size_t i = 0; i < header.size(); ++i) {
      if (plain_name(header[i]) == name) return i;
    }
  }
  return std::nullopt;
}

bool is_geometry(std::string_view field) {
  return starts_wkb(field) || (starts_wkt(field) && (field.find('(') != field.npos ||
                                                     field.find("EMPTY") != field.npos));
}

bool is_null(std::string_view field) { return field.empty() || field == "NULL" || field == "\\N"; }

/// With quotes around each WKT that has none, since its commas and spaces separate no fields.
std::string with_wkt_quoted(std::string_view row) {
  std::string text;
  bool in_quotes = false;
  for (std::size_t i = 0; i < row.size(); ++i) {
    in_quotes ^= row[i] == '"';
    const bool starts_field =
        !in_quotes && row[i] != '"' && (i == 0 || field_starts.find(row[i - 1]) != row.npos);
    std::size_t end = starts_field && starts_wkt(row.substr(i)) ? row.find('(', i) : row.npos;
    if (end == row.npos || row.substr(i, end - i).find("EMPTY") != row.npos) {
      text += row[i];
      continue;
    }
    for (int depth = 1; depth > 0 && ++end < row.size();)
      depth += int{row[end] == '('} - int{row[end] == ')'};
    text.append("\"").append(row.substr(i, end + 1 - i)).append("\"");
    i = end;
  }
  return text;
}

/// A rule or the count of rows, as psql prints them, or a fence of Markdown.
bool is_furniture(std::string_view line) {
  return line.find_first_not_of("-+=|: ") == line.npos || line.starts_with("```") ||
         (line.starts_with('(') && (line.ends_with(" row)") || line.ends_with(" rows)")));
}

}  // namespace

bool holds_geometry(std::string_view line) {
  for (std::size_t i = 0; i < line.size(); ++i) {
    if ((i == 0 || field_starts.find(line[i - 1]) != line.npos) && is_geometry(line.substr(i, 200)))
      return true;
  }
  return false;
}

bool GeometryTable::note_title(std::string_view line) {
  if (header_ || is_furniture(line) || titles_.size() > 100) return false;
  titles_.emplace_back(line);
  const bool names_one = std::any_of(separators.begin(), separators.end(), [&](char separator) {
    const auto names = split_fields(line, separator).values;
    return names.size() > 1 && column_named(names, geometry_names) &&
           (separator != ' ' || window_layout(names));
  });
  if (names_one) announcement_ = line;
  return names_one;
}

/// The latest title that has a name for each of the row's fields, and that is not a row itself.
bool GeometryTable::find_header(const std::string& row) {
  for (const bool must_be_named : {true, false}) {
    for (auto title = titles_.rbegin(); title != titles_.rend(); ++title) {
      for (const char separator : separators) {
        const auto names = split_fields(*title, separator).values;
        const auto fields = split_fields(row, separator).values;
        const auto named = column_named(names, geometry_names);
        const std::size_t place =
            std::find_if(fields.begin(), fields.end(), is_geometry) - fields.begin();
        const auto window = window_layout(names);
        if (names.size() < 2 || (separator == ' ' && !window) ||
            std::any_of(names.begin(), names.end(),
                        [](const auto& name) { return parse_field(name).has_value(); }))
          continue;
        if (must_be_named
                ? !named || (names.size() == 2 && fields.size() == 5)
                : place == fields.size() || fields.size() > names.size() || fields.size() < 2)
          continue;
        header_ = window.value_or(Layout{.columns = {}, .header = names});
        header_->separator = separator;
        column_ = named && (*named >= fields.size() || is_geometry(fields[*named]) ||
                            is_null(fields[*named]))
                      ? *named
                      : place;
        TableRow::Header written{*title, written_fields(*title, separator), separator, column_};
        for (std::string& name : written.names) name = unquoted(name);
        written_ = std::make_shared<TableRow::Header>(std::move(written));
        return true;
      }
    }
  }
  return false;
}

std::string GeometryTable::field(const std::vector<std::string>& fields,
                                 std::string_view names) const {
  const auto column = column_named(header_->header, names);
  return column && *column < fields.size() ? fields[*column] : "";
}

std::vector<double> GeometryTable::window_in(const std::vector<std::string>& fields, Lines& lines,
                                             std::uint64_t line, const Reading& reading) {
  std::vector<double> window;
  const auto& [separator, columns, header, sized, either_way_up, has_window] = *header_;
  if (columns[4] == columns[5]) {
    for (const std::string& name : header) {
      if (coordinate_named(name) >= 4U && reading.options.window.empty())
        lines.refuse(
            line, fmt::format("the header has {}, but not each of xmin, ymin, xmax and ymax once",
                              excerpt(name)));
    }
    const std::string text = field(fields, "window");
    for (const std::string_view word : split_words(text, ",; ()[]BOXbox"))
      window.push_back(parse_field(word).value_or(NAN));
    return window.size() == 4 && Rows{window}.is_finite() ? window : std::vector<double>{};
  }
  for (const std::size_t column : std::span(columns).subspan(4)) {
    const std::string text = column < fields.size() ? fields[column] : "";
    window.push_back(parse_field(text).value_or(NAN));
    if (!std::isfinite(window.back()))
      lines.refuse(line, fmt::format("{} is {}, which is not a finite number", header[column],
                                     excerpt(text)));
    marks_.note(text, separator, lines, line);
  }
  if (sized) window = {window[0], window[1], window[0] + window[2], window[1] + window[3]};
  if (either_way_up && window[1] > window[3]) std::swap(window[1], window[3]);
  return window;
}

/// Whether the line is the first row. `row` is the line with its WKT quoted.
bool GeometryTable::starts_with(std::string_view text, const std::string& row) {
  const bool is_open = std::count(text.begin(), text.end(), '"') % 2 != 0;
  if (holds_geometry(text) || (is_announced() && is_open)) return find_header(row);
  if (!is_announced() || !find_header(row)) return false;
  const auto values = split_fields(row, header_->separator).values;
  if (text.find(header_->separator) != text.npos && header_->separator != ' ' &&
      (column_ >= values.size() || is_null(values[column_])))
    return true;
  header_.reset();
  return false;
}

std::optional<GeometryRow> GeometryTable::read(std::string_view text, Lines& lines,
                                               const Reading& reading) {
  const std::uint64_t line = lines.number();
  if (is_furniture(trimmed(text))) return GeometryRow{};
  if (titles_.empty()) return std::nullopt;
  std::string row = with_wkt_quoted(text);
  GeometryRow found;
  if (!header_) {
    if (!starts_with(text, row)) return std::nullopt;
    std::vector<std::size_t> read{column_,
                                  column_named(header_->header, "window").value_or(column_)};
    if (const auto& columns = header_->columns; columns[4] != columns[5])
      read.insert(read.end(), columns.begin() + 4, columns.end());
    found.unread = unread_columns(header_->header, read);
  }
  SplitRow fields = split_fields(row, header_->separator);
  while (fields.open_quote) {
    const auto more = lines.next();
    if (!more) lines.refuse(line, "a quote opens here and never closes");
    row += '\n' + *more;
    if (more->find('"') != std::string::npos)
      fields = split_fields(row = with_wkt_quoted(row), header_->separator);
  }
  const auto& values = fields.values;
  if (values == header_->header) return GeometryRow{};
  if (values.size() > header_->header.size()) {
    lines.refuse(line,
                 fmt::format("the row has {} fields, and the header {}. Quote fields that hold the "
                             "separator; decimal commas need semicolons or tabs between fields",
                             values.size(), header_->header.size()));
  }
  const std::string cell = column_ < values.size() ? values[column_] : "";
  Feature& feature = found.features.emplace_back();
  if (is_null(cell)) {
    if (holds_geometry(row))
      lines.refuse(line, "the geometry is not in the column that the header names");
  } else if (is_geometry(cell)) {
    Scanner scanner(Lines::from_text(lines.name(), cell, line));
    feature = starts_wkb(cell) ? read_wkb(scanner) : read_wkt(scanner);
    if (auto window = window_in(values, lines, line, reading); !window.empty())
      feature.window = std::move(window);
  } else {
    lines.refuse(line,
                 fmt::format("the geometry is {}, which is neither WKT nor WKB", excerpt(cell)));
  }
  feature.line = line;
  feature.origin = field(values, "origin");
  feature.reason = field(values, "reason");
  if (const std::string name = field(values, "name id fid gid"); !name.empty())
    feature.label = "feature " + excerpt(name);
  feature.table = {written_, written_fields(row, header_->separator)};
  return found;
}

}  // namespace clipcheck
