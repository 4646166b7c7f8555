#include "geometries/file.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "tables/fields.hpp"

namespace clipcheck {
namespace {

constexpr int max_path_title_lines = 20;
constexpr auto row_syntax =
    "a row is a JSON line with paths, GeoJSON, or WKT such as POLYGON((0 0, 4 0, 0 4, 0 0))";

/// Whether the line is JSON even under a header. A table's first column may start with a bracket
/// too.
bool is_surely_json(std::string_view line) {
  const std::size_t brace = line.find_first_not_of("[ \t");
  const std::size_t key = line.find_first_not_of("[{ \t");
  return line == "null" || brace == line.npos ||
         (line[brace] == '{' && (key == line.npos || line[key] == '"'));
}

}  // namespace

std::optional<GeometryRow> GeometryFile::next(const FeatureStream* stream) {
  const char c = scanner_.peek();
  if (c == 0) {
    if (!has_row_ && title_lines_ > 0)
      scanner_.refuse(fmt::format("found text but no case; {}", row_syntax));
    table_.finish(lines());
    return std::nullopt;
  }
  if (!table_.has_started() && is_surely_json(trimmed(scanner_.ahead()))) return read_text(stream);
  const std::string_view rest = scanner_.rest_of_line();
  const bool may_be_row = c == '#' && rest.size() > 1 && rest[1] != ' ' && holds_geometry(rest) &&
                          !starts_wkt(rest.substr(1));
  if ((c == '#' && !may_be_row) || rest.starts_with("//") ||
      rest.find_first_not_of(",; \t") == std::string_view::npos) {
    if (c == '#' && !has_row_ && !holds_geometry(rest)) table_.note_title(rest.substr(1));
    scanner_.skip_line();
  } else if (auto row = table_.read(scanner_.whole_line(), lines(), reading)) {
    scanner_.skip_line();
    has_row_ |= table_.has_started();
    return row;
  } else if (c == '{' || c == '[' || starts_wkt(rest) || starts_wkb(rest)) {
    return read_text(stream);
  } else if (may_be_row) {
    scanner_.skip_line();
  } else {
    pass_over_title();
  }
  return GeometryRow{};
}

GeometryRow GeometryFile::read_text(const FeatureStream* stream) {
  GeometryRow row;
  if (starts_wkb(scanner_.ahead())) {
    row.features.push_back(read_wkb(scanner_));
  } else if (starts_wkt(scanner_.ahead())) {
    row.features.push_back(read_wkt(scanner_));
  } else {
    row = read_json(scanner_, stream);
  }
  if (scanner_.peek_in_line() == ',') scanner_.take(',');
  if (scanner_.peek_in_line() == '#') scanner_.skip_line();
  has_row_ = true;
  return row;
}

void GeometryFile::pass_over_title() {
  const std::string_view rest = scanner_.rest_of_line();
  const auto digits =
      std::count_if(rest.begin(), rest.end(), [](char c) { return c >= '0' && c <= '9'; });
  if (holds_geometry(rest))
    scanner_.refuse("a table needs a header that names its columns, such as id,wkt");
  const bool is_header = !has_row_ && table_.note_title(scanner_.whole_line());
  if (is_header) return scanner_.skip_line();
  // Under a header, it is a row whose geometry has been spoiled.
  if (has_row_ || (table_.is_announced() && digits > 0) || ++title_lines_ > max_path_title_lines ||
      3 * digits > std::ssize(rest) ||
      (digits > 3 && rest.find_first_of("([{") != std::string_view::npos)) {
    scanner_.refuse(fmt::format("cannot read {}; {}. If this is a title, start it with #",
                                excerpt(rest), row_syntax));
  }
  scanner_.skip_line();
}

bool has_plain_geometry(const Feature& feature, const Lines& lines, Reading& reading) {
  if (has_values(feature.geometry))
    reading.warn_once(lines, "z", "z and m are left out: only x and y are clipped");
  if (!feature.geometry.is_empty()) return true;
  reading.warn_once(lines, "empty", "rows without a geometry are passed over");
  return false;
}

}  // namespace clipcheck
