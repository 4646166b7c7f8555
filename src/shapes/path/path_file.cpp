#include "shapes/path/path_file.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "shapes/path/rows.hpp"
#include "tables/fields.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

/// Each polygon, or all the lines as one part.
std::vector<Paths<double>> parts_of(const Geometry& geometry) {
  return geometry.polygon_ends.empty() ? std::vector{geometry.paths}
                                       : each_polygon({geometry.paths, geometry.polygon_ends});
}

}  // namespace

PathFile::PathFile(const Task& task, PathRules rules, Lines lines, ReadOptions options)
    : task_(task), rules_(rules), file_(std::move(lines), std::move(options)) {
  reading_.require_axes(2);
}

std::optional<Rows> PathFile::next() {
  while (waiting_.empty()) {
    const std::optional<GeometryRow> row = file_.next();
    if (!row) return std::nullopt;
    std::vector<std::string_view> unread = split_words(row->unread, ",");
    for (const Field& field : task_.shape.fields) {
      if (!row->features.empty() && row->features[0].numbers.contains(field.key))
        std::erase_if(unread, [&](std::string_view name) { return trimmed(name) == field.key; });
    }
    reading_.warn_of_unread(lines(), std::string(trimmed(fmt::to_string(fmt::join(unread, ",")))));
    for (const Feature& feature : row->features) take(feature);
  }
  last_ = std::move(waiting_.front());
  waiting_.pop_front();
  return std::move(last_.input);
}

std::string PathFile::field(std::string_view name) const {
  return name == "origin" ? last_.origin : name == "reason" ? last_.reason : "";
}

std::string PathFile::left_out() const {
  if (invalid_ == 0) return {};
  return fmt::format("{} invalid {}{} left out. {}{}.", fmt::group_digits(invalid_),
                     needs_area_ ? "polygon" : "polyline", invalid_ == 1 ? " was" : "s were",
                     invalid_ == 1 ? "It is " : "The first is ", first_invalid_);
}

/// `name` is that of the part, if the geometry has several.
bool PathFile::admits(const Feature& feature, std::string name, const std::string& objection) {
  using Invalid = ReadOptions::Invalid;
  name += (name.empty() || feature.label.empty() ? "" : " of ") + feature.label;
  const std::string complaint =
      fmt::format("{} is not a valid {}: {}", name.empty() ? "this" : name,
                  needs_area_ ? "polygon" : "polyline", objection);
  if (reading_.options.invalid == Invalid::refused || !needs_area_)
    lines().refuse(feature.line, complaint);
  if (reading_.options.invalid == Invalid::taken) {
    reading_.warn_once(lines(), "invalid",
                       complaint + ". Such rings are read by the even-odd rule");
    return true;
  }
  if (invalid_++ == 0)
    first_invalid_ = fmt::format("{}at {}:{}, where {}", name.empty() ? "" : name + ' ',
                                 lines().name(), feature.line, objection);
  return false;
}

void PathFile::take(const Feature& feature) {
  const Task* meant = feature.task.empty() ? nullptr : find_task(feature.task);
  if (!feature.task.empty() && meant == nullptr)
    lines().refuse(feature.line, "there is no task " + excerpt(feature.task));
  // Tasks of one shape share their cases.
  if (meant != nullptr && parameters_of(meant->shape) != parameters_of(task_.shape)) {
    reading_.warn_once(lines(), "task",
                       fmt::format("rows for other tasks than {} are passed over", task_.name));
  } else if (has_plain_geometry(feature, lines(), reading_)) {
    each_member_of(feature.geometry, [&](const Geometry& member) { take(feature, member); });
  }
}

void PathFile::take(const Feature& feature, const Geometry& member) {
  if (member.is_empty()) return;
  if (member.part_type() == Geometry::Type::point ||
      (member.part_type() == Geometry::Type::line_string && needs_area_)) {
    reading_.warn_once(lines(), "sort",
                       fmt::format("points{} are passed over: the task is {}",
                                   needs_area_ ? " and lines" : "", task_.name));
    return;
  }
  const std::vector<double> w = reading_.window(feature.window, lines(), feature.line);
  const Window<double> window{w[0], w[1], w[2], w[3]};
  std::vector<Paths<double>> parts = parts_of(member);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (Point<double>& p : parts[i].points) {
      p = {reading_.value(p.x, "an x", lines(), feature.line),
           reading_.value(p.y, "a y", lines(), feature.line)};
    }
    std::string objection;
    std::vector<Paths<double>> cases = rules_.cases_of(task_, parts[i], objection);
    if (!objection.empty() &&
        !admits(feature, parts.size() > 1 ? fmt::format("part {}", i + 1) : "", objection))
      continue;
    for (Paths<double>& paths : cases) {
      waiting_.push_back({rows_of(PathCase{std::move(paths), window}), feature.line, feature.origin,
                          feature.reason, true});
      if (rules_.complete != nullptr) rules_.complete(waiting_.back().input, feature, lines());
    }
  }
  if (!waiting_.empty()) waiting_.back().continues = false;
}

}  // namespace clipcheck
