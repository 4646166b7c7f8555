#include "shapes/path/files/path_file.hpp"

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
    return false;
  }
  const std::string_view rest = scanner_.rest_of_line();
  if (c == '#' || rest.starts_with("//") ||
      rest.find_first_not_of(",; \t") == std::string_view::npos) {
    scanner_.skip_line();
  } else if (c == '{' || c == '[' || starts_wkt(rest)) {
    GeometryRow row = c == '{' || c == '[' ? read_json(scanner_) : read_wkt(scanner_);
    if (scanner_.peek_in_line() == ',') scanner_.take(',');
    if (scanner_.peek_in_line() == '#') scanner_.skip_line();
    has_row_ = true;
    if (row.drops_coordinates) {
      reading_.warn_once(lines(), "z", "z and m are left out: only x and y are clipped");
    }
    for (Geometry& geometry : row.geometries) take(std::move(geometry));
  } else {
    pass_over_title();
  }
  return true;
}

void PathFile::pass_over_title() {
  const std::string_view rest = scanner_.rest_of_line();
  const auto digits =
      std::count_if(rest.begin(), rest.end(), [](char c) { return c >= '0' && c <= '9'; });
  if (has_row_ || ++title_lines_ > max_path_title_lines || 3 * digits > std::ssize(rest) ||
      (digits > 3 && rest.find_first_of("([{") != std::string_view::npos)) {
    scanner_.refuse(fmt::format("cannot read {}; {}. If this is a title, start it with #",
                                excerpt(rest), row_syntax));
  }
  scanner_.skip_line();
}

Window<double> PathFile::window_for(const Geometry& geometry) {
  std::vector<double> w = geometry.window.empty() ? reading_.options.window : geometry.window;
  if (w.empty()) {
    lines().refuse(geometry.line,
                   "there is no window; put one in the row, or pass --window xmin,ymin,xmax,ymax");
  }
  for (double& v : w) v = reading_.value(v, "a bound of the window", lines(), geometry.line);
  if (w[0] > w[2] || w[1] > w[3]) {
    lines().refuse(geometry.line, "the window has min > max; a window is xmin ymin xmax ymax");
  }
  return {w[0], w[1], w[2], w[3]};
}

void PathFile::take(Geometry geometry) {
  if (!geometry.task.empty() && geometry.task != task_.name) {
    if (find_toolkit(geometry.task) == nullptr) {
      lines().refuse(geometry.line, "there is no task " + excerpt(geometry.task));
    }
    reading_.warn_once(lines(), "task",
                       fmt::format("rows for other tasks than {} are passed over", task_.name));
    return;
  }
  if (geometry.sort == Geometry::Sort::points ||
      (geometry.sort == Geometry::Sort::lines && rules_.needs_area)) {
    reading_.warn_once(lines(), "sort",
                       fmt::format("points{} are passed over: the task is {}",
                                   rules_.needs_area ? " and lines" : "", task_.name));
    return;
  }
  const Window<double> window = window_for(geometry);
  for (std::size_t i = 0; i < geometry.parts.size(); ++i) {
    for (Point<double>& p : geometry.parts[i].points) {
      p = {reading_.value(p.x, "an x", lines(), geometry.line),
           reading_.value(p.y, "a y", lines(), geometry.line)};
    }
    std::string objection;
    for (Paths<double>& paths : rules_.cases_of(geometry.parts[i], objection)) {
      waiting_.push_back({rows_of(PathCase{std::move(paths), window}), geometry.line,
                          geometry.origin, geometry.reason, true});
    }
    if (objection.empty()) continue;
    lines().refuse(geometry.line,
                   fmt::format("{} is not a valid {}: {}",
                               geometry.parts.size() > 1 ? fmt::format("part {}", i + 1) : "this",
                               task_.name, objection));
  }
  if (!waiting_.empty()) waiting_.back().continues = false;
}

}  // namespace clipcheck
