#include "shapes/path/path_file.hpp"

#include <fmt/format.h>

#include "base/text.hpp"

namespace clipcheck {
namespace {

constexpr int max_path_title_lines = 20;
constexpr auto row_syntax =
    "a row is a JSON line with paths, GeoJSON, or WKT such as POLYGON((0 0, 4 0, 0 4, 0 0))";

}  // namespace

PathFile::PathFile(const Task& task, PathRules rules, Lines lines, ReadOptions options)
    : task_(task), rules_(rules), scanner_(std::move(lines)), reading_(std::move(options)) {}

std::optional<Rows> PathFile::next() {
  while (waiting_.empty()) {
    if (!read_row()) return std::nullopt;
  }
  last_ = std::move(waiting_.front());
  waiting_.pop_front();
  return std::move(last_.input);
}

std::string PathFile::field(std::string_view name) const {
  return name == "origin" ? last_.origin : name == "reason" ? last_.reason : "";
}

bool PathFile::read_row() {
  const char c = scanner_.peek();
  if (c == 0) {
    if (!has_row_ && title_lines_ > 0)
      scanner_.refuse(fmt::format("found text but no case; {}", row_syntax));
    table_.finish(lines());
    return false;
  }
  const std::string_view rest = scanner_.rest_of_line();
  const bool is_json = c == '{' || c == '[';
  const bool may_be_row = c == '#' && rest.size() > 1 && rest[1] != ' ' && holds_geometry(rest) &&
                          !starts_wkt(rest.substr(1));
  if ((c == '#' && !may_be_row) || rest.starts_with("//") ||
      rest.find_first_not_of(",; \t") == std::string_view::npos) {
    if (c == '#' && !has_row_ && !holds_geometry(rest)) table_.note_title(rest.substr(1));
    scanner_.skip_line();
  } else if (auto row = is_json && !is_table_
                            ? std::nullopt
                            : table_.read(scanner_.whole_line(), lines(), reading_)) {
    scanner_.skip_line();
    is_table_ |= !row->geometries.empty();
    has_row_ |= is_table_;
    take(std::move(*row));
  } else if (is_json || starts_wkt(rest) || starts_wkb(rest)) {
    take(is_json            ? read_json(scanner_)
         : starts_wkb(rest) ? read_wkb(scanner_)
                            : read_wkt(scanner_));
    if (scanner_.peek_in_line() == ',') scanner_.take(',');
    if (scanner_.peek_in_line() == '#') scanner_.skip_line();
    has_row_ = true;
  } else if (may_be_row) {
    scanner_.skip_line();
  } else {
    pass_over_title();
  }
  return true;
}

void PathFile::take(GeometryRow row) {
  reading_.warn_of_unread(lines(), row.unread);
  if (row.drops_coordinates)
    reading_.warn_once(lines(), "z", "z and m are left out: only x and y are clipped");
  for (Feature& geometry : row.geometries) take(std::move(geometry));
}

void PathFile::pass_over_title() {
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

std::string PathFile::left_out() const {
  if (invalid_ == 0) return {};
  return fmt::format("{} invalid {}{} left out. {}{}.", fmt::group_digits(invalid_), task_.name,
                     invalid_ == 1 ? " was" : "s were", invalid_ == 1 ? "It is " : "The first is ",
                     first_invalid_);
}

bool PathFile::admits(const Feature& geometry, std::size_t part, const std::string& objection) {
  using Invalid = ReadOptions::Invalid;
  std::string name = geometry.parts.size() > 1 ? fmt::format("part {}", part + 1) : "";
  name += (name.empty() || geometry.label.empty() ? "" : " of ") + geometry.label;
  const std::string complaint =
      fmt::format("{} is not a valid {}: {}", name.empty() ? "this" : name,
                  rules_.needs_area ? "polygon" : "polyline", objection);
  if (reading_.options.invalid == Invalid::refused || !rules_.needs_area)
    lines().refuse(geometry.line, complaint);
  if (reading_.options.invalid == Invalid::taken) {
    reading_.warn_once(lines(), "invalid",
                       complaint + ". Such rings are read by the even-odd rule");
    return true;
  }
  if (invalid_++ == 0)
    first_invalid_ = fmt::format("{}at {}:{}, where {}", name.empty() ? "" : name + ' ',
                                 lines().name(), geometry.line, objection);
  return false;
}

void PathFile::take(Feature geometry) {
  const Toolkit* meant = geometry.task.empty() ? nullptr : find_toolkit(geometry.task);
  if (!geometry.task.empty() && meant == nullptr)
    lines().refuse(geometry.line, "there is no task " + excerpt(geometry.task));
  // Tasks of one shape share their cases.
  if (meant != nullptr && meant->task.shape.parameters != task_.shape.parameters) {
    reading_.warn_once(lines(), "task",
                       fmt::format("rows for other tasks than {} are passed over", task_.name));
    return;
  }
  if (geometry.sort == Feature::Sort::points ||
      (geometry.sort == Feature::Sort::lines && rules_.needs_area)) {
    reading_.warn_once(lines(), "sort",
                       fmt::format("points{} are passed over: the task is {}",
                                   rules_.needs_area ? " and lines" : "", task_.name));
    return;
  }
  const std::vector<double> w = reading_.window(geometry.window, lines(), geometry.line);
  const Window<double> window{w[0], w[1], w[2], w[3]};
  for (std::size_t i = 0; i < geometry.parts.size(); ++i) {
    for (Point<double>& p : geometry.parts[i].points) {
      p = {reading_.value(p.x, "an x", lines(), geometry.line),
           reading_.value(p.y, "a y", lines(), geometry.line)};
    }
    std::string objection;
    std::vector<Paths<double>> cases = rules_.cases_of(geometry.parts[i], objection);
    if (!objection.empty() && !admits(geometry, i, objection)) continue;
    for (Paths<double>& paths : cases) {
      waiting_.push_back({rows_of(PathCase{std::move(paths), window}), geometry.line,
                          geometry.origin, geometry.reason, true});
    }
  }
  if (!waiting_.empty()) waiting_.back().continues = false;
}

}  // namespace clipcheck
