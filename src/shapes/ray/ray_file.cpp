#include "shapes/ray/ray_file.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "tables/fields.hpp"
#include "tables/layout.hpp"
#include "tables/pasted_code.hpp"

namespace clipcheck {
namespace {

/// Whether a word in pasted code names another part of a case than the one that starts at `place`.
bool is_misplaced_in_ray(const std::string& word, std::size_t place, std::size_t axes) {
  constexpr std::pair<const char*, int> points[] = {{"cent", -1}, {"extent", -1}, {"size", -1},
                                                    {"half", -1}, {"max", 3},     {"min", 2},
                                                    {"dir", 1},   {"orig", 0}};
  for (const auto& [name, point] : points) {
    if (word.find(name) != std::string::npos) return point != static_cast<int>(place / axes);
  }
  return place < 2 * axes ? word.starts_with("box") : word.starts_with("ray");
}

}  // namespace

RayFile::RayFile(std::size_t axes, Extent extent, Lines lines, ReadOptions options)
    : NumberFile(std::move(lines), std::move(options),
                 "ox oy oz dx dy dz xmin ymin zmin xmax ymax zmax"),
      axes_(axes),
      extent_(extent) {
  reading_.require_axes(axes);
}

std::optional<Rows> RayFile::next() {
  while (const auto row = next_row()) {
    const std::string_view text = trimmed(*row);
    const bool is_marked = text.starts_with('#') || text.starts_with("//");
    const bool is_pasted = text.find_first_of("({[") != std::string_view::npos;
    const std::string_view bare = text.substr(std::min(text.find_first_not_of("#/ "), text.size()));
    if (auto columns =
            is_pasted ? std::nullopt : ray_columns(is_marked ? bare : *row, axes_, extent_);
        columns && (!is_marked || columns->objection.empty())) {
      if (!columns->objection.empty()) lines_.refuse(line(), columns->objection);
      columns_ = std::move(columns);
      for (const std::string& name : columns_->header) warn_if_limit(name);
      reading_.warn_of_unread(lines_, unread_columns(columns_->header, columns_->places));
      continue;
    }
    if (is_comment(text, 4 * axes_)) continue;
    const bool is_json = text.starts_with('{') && nlohmann::json::accept(text);
    if (is_pasted && !is_json && !columns_) return pasted_case(text);
    std::vector<double> numbers = is_json    ? from_json(text)
                                  : columns_ ? from_columns(*row, *columns_)
                                             : from_bare(text, 2 * axes_);
    if (!numbers.empty()) return case_of(std::move(numbers));
  }
  return std::nullopt;
}

Rows RayFile::pasted_case(std::string_view row) {
  const auto [words, form, objection] =
      read_pasted(row, axes_, [&](const std::string& word, std::size_t place) {
        return is_misplaced_in_ray(word, place, axes_);
      });
  if (!objection.empty())
    lines_.refuse(line(), objection +
                              ". A case is the origin, the direction, the box's minima and its "
                              "maxima, in that order");
  Rows input = case_of(numbers_of(words, ','));
  reading_.warn_once(
      lines_, form,
      fmt::format("this row, and each like it, is read in the order of its numbers: the origin {}, "
                  "the {} {}, the box {}",
                  format_numbers(input[0].first(axes_)),
                  extent_ == Extent::segment ? "end" : "direction",
                  format_numbers(input[0].last(axes_)), format_numbers(input[1])));
  return input;
}

void RayFile::warn_if_limit(const std::string& name) {
  static const auto limits =
      split_words("tmin tmax mint maxt tnear tfar near far length range maxdist maxdistance");
  if (std::count(limits.begin(), limits.end(), plain_name(name)) == 0) return;
  reading_.warn_once(lines_, name,
                     fmt::format("{} is passed over, and does not limit the ray. For a ray that "
                                 "ends, give its end and pass --extent segment",
                                 excerpt(name)));
}

std::vector<double> RayFile::from_json(std::string_view row) {
  const auto object = nlohmann::json::parse(row);
  std::vector<double> numbers;
  static const std::vector<std::string> parts{"ray", "origin", "direction", "end",
                                              "box", "window", "min",       "max"};
  for (const std::string& name : parts) {
    if (!object.contains(name) || object[name].is_string()) continue;
    for (const auto& item : object[name]) {
      if (!item.is_number())
        lines_.refuse(line(), fmt::format("\"{}\" must be a list of numbers", name));
      numbers.push_back(item);
    }
  }
  for (const auto& item : object.items()) {
    warn_if_limit(item.key());
    const bool is_known = item.key() == "extent" || item.key() == "t" || is_label(item.key()) ||
                          std::count(parts.begin(), parts.end(), item.key()) != 0;
    if (!is_known) reading_.warn_of_unread(lines_, printable(item.key()));
    if (item.value().is_string())
      fields_[item.key() == "report" ? "origin" : item.key()] = item.value();
  }
  std::string extent = field("extent");
  if (!extent.empty() && !named<Extent>(extent))
    lines_.refuse(line(),
                  fmt::format("the extent {} is not ray, line or segment", excerpt(extent)));
  if (object.contains("end")) extent = "segment";
  if (extent.empty() && object.contains("direction") && extent_ == Extent::segment) extent = "ray";
  const std::size_t axes = object.contains("origin") && object["origin"].is_structured()
                               ? object["origin"].size()
                               : axes_;
  if ((extent.empty() || extent == name_of(extent_)) && axes == axes_) {
    if (numbers.empty())
      lines_.refuse(line(), R"(a case has "origin", "direction" or "end", and "box")");
    return numbers;
  }
  const std::string flags =
      fmt::format("--dim {} --extent {}", axes, extent.empty() ? name_of(extent_) : extent);
  reading_.warn_once(lines_, flags, "this row, and each like it, is left out: it is for " + flags);
  return {};
}

std::vector<double> RayFile::from_columns(std::string_view row, const RayColumns& columns) {
  std::vector<double> numbers = from_table(row, columns.separator, columns.header, columns.places);
  for (std::size_t i = 2 * axes_; columns.centred && i < 3 * axes_; ++i) {
    const double half = numbers[i + axes_];
    numbers[i + axes_] = numbers[i] + half;
    numbers[i] -= half;
  }
  return numbers;
}

Rows RayFile::case_of(std::vector<double> numbers) {
  const std::size_t half = 2 * axes_;
  if (numbers.size() != half && numbers.size() != 2 * half) {
    lines_.refuse(line(),
                  fmt::format("the row has {} numbers, and a case of --dim {} has {}: the origin, "
                              "the direction or end, the box's minima and its maxima",
                              numbers.size(), axes_, 2 * half));
  }
  const Row all(numbers);
  std::vector<double> box(all.begin() + static_cast<std::ptrdiff_t>(half), all.end());
  box = reading_.window(std::move(box), lines_, line(), axes_);
  numbers.resize(half);
  for (double& v : numbers) v = reading_.value(v, "a coordinate", lines_, line());
  if (extent_ != Extent::segment && largest_magnitude(Row(numbers).last(axes_)) == 0)
    lines_.refuse(line(), "the direction is zero");
  return {numbers, box};
}

}  // namespace clipcheck
