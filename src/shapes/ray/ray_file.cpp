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

/// The numbers of `Vector3(1, 2.5f, -3), {x: 4, …`. Empty if its labels give them another meaning.
std::vector<std::string> pasted_vectors(std::string_view row) {
  const std::string plain = plain_name(row);
  const auto precedes = [&](const char* a, const char* b) {
    return plain.find(b) != std::string::npos && plain.find(a) < plain.find(b);
  };
  if (precedes("dir", "orig") || precedes("max", "min") || precedes("min", "dir") ||
      precedes("box", "ray") || precedes("y:", "x:") || precedes("y=", "x=")) {
    return {};
  }
  for (const char* word : {"cent", "extent", "size", "half"}) {
    if (plain.find(word) != std::string::npos) return {};
  }
  std::vector<std::string> numbers;
  for (std::string_view word : split_words(row, " \t,;:=()[]{}<>\"")) {
    if (word.size() > 1 && std::string_view("fFd").find(word.back()) != std::string_view::npos &&
        parse_field(word.substr(0, word.size() - 1))) {
      word.remove_suffix(1);
    }
    const bool is_name =
        std::isalpha(static_cast<unsigned char>(word[0])) != 0 && !parse_field(word);
    if (!is_name) numbers.emplace_back(word);
  }
  return numbers;
}

}  // namespace

RayFile::RayFile(std::size_t axes, Extent extent, Lines lines, ReadOptions options)
    : axes_(axes),
      extent_(extent),
      lines_(std::move(lines)),
      reading_(std::move(options)),
      marks_(reading_.options.decimal_mark) {}

std::optional<Rows> RayFile::next() {
  while (const auto row = lines_.next()) {
    const std::string_view text = trimmed(*row);
    if (text.find_first_not_of(" \t,;|\"") == std::string_view::npos) continue;
    // Excel's `sep=,`, perhaps in quotes. The header or the row shows the separator too.
    if (line() == 1 && text.size() <= 7 && plain_name(text).find("sep=") <= 1) continue;
    const bool is_comment = text.starts_with('#') || text.starts_with("//");
    const bool is_pasted = text.find_first_of("({[") != std::string_view::npos;
    const std::string_view bare = text.substr(std::min(text.find_first_not_of("#/ "), text.size()));
    if (auto columns =
            is_pasted ? std::nullopt : ray_columns(is_comment ? bare : *row, axes_, extent_);
        columns && (!is_comment || columns->objection.empty())) {
      if (!columns->objection.empty()) lines_.refuse(line(), columns->objection);
      columns_ = std::move(columns);
      for (const std::string& name : columns_->header) warn_if_limit(name);
      reading_.warn_of_unread(lines_, unread_columns(columns_->header, columns_->places));
      continue;
    }
    if (is_comment && text[0] == '#' && text.size() > 1 && text[1] != ' ' &&
        split_words(text, "\t;,| ").size() >= 4 * axes_)
      lines_.refuse(line(),
                    "this may be a comment or a case. Put a space after the # of a comment");
    if (is_comment) continue;
    fields_.clear();
    const bool is_json = text.starts_with('{') && nlohmann::json::accept(text);
    std::vector<double> numbers = is_json    ? from_json(text)
                                  : columns_ ? from_table(*row, *columns_)
                                             : from_bare(text);
    if (numbers.empty()) continue;
    Rows input = case_of(std::move(numbers));
    if (is_pasted && !is_json && !columns_) show_as_read(input, text);
    return input;
  }
  marks_.require_settled(lines_);
  return std::nullopt;
}

void RayFile::show_as_read(const Rows& input, std::string_view row) {
  if (const std::string objection = objection_to_groups(row, axes_); !objection.empty())
    lines_.refuse(line(), objection);
  reading_.warn_once(
      lines_, form_of_pasted(row),
      fmt::format("this row, and each like it, is read in the order of its numbers: the origin {}, "
                  "the {} {}, the box {}",
                  format_numbers(input[0].first(axes_)),
                  extent_ == Extent::segment ? "end" : "direction",
                  format_numbers(input[0].last(axes_)), format_numbers(input.window())));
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

std::vector<double> RayFile::from_table(std::string_view row, const RayColumns& columns) {
  const auto [values, open_quote] = split_fields(row, columns.separator);
  const std::size_t needed = *std::max_element(columns.places.begin(), columns.places.end()) + 1;
  if (open_quote) lines_.refuse(line(), "a quote opens here and does not close on this line");
  if (values.size() < needed || values.size() > columns.header.size() ||
      (columns.separator == ' ' && values.size() != columns.header.size())) {
    lines_.refuse(line(), fmt::format("the row has {} fields, and the header {}", values.size(),
                                      columns.header.size()));
  }
  for (std::size_t i = 0; i < values.size(); ++i)
    fields_[plain_name(columns.header[i])] = values[i];
  if (const std::string label = plain_name(values[0]); label == "total" || label == "sum")
    lines_.refuse(line(),
                  "this looks like a row of totals; remove it, or start it with # and a space");
  std::vector<double> numbers;
  for (const std::size_t place : columns.places)
    numbers.push_back(number(values[place], columns.separator));
  for (std::size_t i = 2 * axes_; columns.centred && i < 3 * axes_; ++i) {
    const double half = numbers[i + axes_];
    numbers[i + axes_] = numbers[i] + half;
    numbers[i] -= half;
  }
  return numbers;
}

std::vector<double> RayFile::from_bare(std::string_view row) {
  char separator = ',';
  std::vector<std::string> words;
  if (row.find_first_of("({[") != std::string_view::npos) {
    words = pasted_vectors(row);
    if (words.empty())
      lines_.refuse(line(),
                    "pasted vectors must be the origin, the direction, the box's minima and its "
                    "maxima, in that order");
  } else {
    for (const char one : separators) {
      if (words.size() < 2 * axes_) words = split_fields(row, separator = one).values;
    }
  }
  std::vector<double> numbers;
  numbers.reserve(words.size());
  for (const std::string& word : words) numbers.push_back(number(word, separator));
  return numbers;
}

double RayFile::number(const std::string& text, char separator) {
  const auto value = parse_field(text);
  if (!value || !std::isfinite(*value)) {
    lines_.refuse(line(),
                  fmt::format("{} is not a finite number. A title starts with #, and a header has "
                              "names such as ox oy oz dx dy dz xmin ymin zmin xmax ymax zmax",
                              excerpt(text)));
  }
  marks_.note(text, separator, lines_, line());
  return *value;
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

std::string RayFile::field(std::string_view name) const {
  const auto found = fields_.find(name);
  if (found == fields_.end()) return {};
  if (!is_utf8(found->second))
    lines_.refuse(line(),
                  fmt::format("{} is in an unknown code page; save the file as UTF-8", name));
  return found->second;
}

}  // namespace clipcheck
