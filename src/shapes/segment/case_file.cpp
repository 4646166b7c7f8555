#include "shapes/segment/case_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "base/types.hpp"
#include "shapes/segment/rows.hpp"
#include "tables/fields.hpp"
#include "tables/pasted_code.hpp"

namespace clipcheck {
namespace {

constexpr std::uint64_t max_title_lines = 20;

constexpr auto path_advice =
    "this is not a segment of two points in the plane. For a path, pass --task polyline or --task "
    "polygon. `clip --to wkt` takes any geometry";

/// What follows the comment mark, if the row is a comment.
std::optional<std::string_view> comment_in(std::string_view row) {
  for (const std::string_view mark : {"#", "\"#", "//"}) {
    if (row.starts_with(mark)) return row.substr(mark.size());
  }
  return std::nullopt;
}

/// Whether the row is a table's, whose brackets are only in a note.
bool is_table_row(std::string_view row, const std::optional<Layout>& layout) {
  const auto columns = layout.value_or(Layout{}).columns;
  return std::any_of(separators.begin(), separators.end(), [&](char separator) {
    if (layout && separator != layout->separator) return false;
    const auto values = split_fields(row, separator).values;
    return std::all_of(columns.begin(), columns.end(),
                       [&](std::size_t i) { return i < values.size() && parse_field(values[i]); });
  });
}

}  // namespace

CaseFile::CaseFile(Lines lines, ReadOptions options)
    : lines_(std::move(lines)),
      reading_(std::move(options)),
      marks_(reading_.options.decimal_mark) {
  reading_.require_axes(2);
}

std::optional<Rows> CaseFile::next() {
  while (auto row = lines_.next()) {
    line_ = lines_.number();
    const std::string_view text = trimmed(*row);
    if (text.find_first_not_of(" \t,;|\"") == std::string_view::npos) continue;
    if (const auto comment = comment_in(text)) {
      const Layout bare{.has_window = reading_.options.window.empty()};
      if (text.front() != '/' && may_be_data(*comment, layout_.value_or(bare))) {
        lines_.refuse(line_, fmt::format("{} may be a comment or a case. Put a space after the # "
                                         "of a comment; in a case, mend the first field",
                                         excerpt(text)));
      }
      if (!layout_ && header_layout(*comment)) commented_header_ = header_layout(*comment);
      continue;
    }
    if (const auto geometries = layout_ ? std::nullopt : table_.read(*row, lines_, reading_)) {
      reading_.warn_of_unread(lines_, geometries->unread);
      const std::vector<Feature>& features = geometries->features;
      has_pasted_ |= !features.empty();
      if (features.empty() || !has_plain_geometry(features[0], lines_, reading_)) continue;
      return segment_of(features[0]);
    }
    if (!layout_ || layout_->header.empty()) refuse_if_path(text);
    if (auto input = pasted_case(text)) return input;
    if (has_pasted_ && text.find_first_not_of("[]{}(),; \t") == std::string_view::npos) continue;
    if (!layout_ && !find_layout(*row)) continue;
    read_fields(*row);
    const std::size_t first = layout_->columns[0];
    if (first >= values_.size() || !parse_field(values_[first])) {
      if (auto again = declared_by(*row)) {  // Joined files repeat their headers.
        adopt(std::move(*again));
        continue;
      }
    }
    return read_case(values_, *layout_);
  }
  if (!layout_ && !has_pasted_ && title_lines_ > 0) {
    lines_.refuse(line_, "found text but no case; a case is x1 y1 x2 y2 xmin ymin xmax ymax");
  }
  marks_.require_settled(lines_);
  table_.finish(lines_);
  return std::nullopt;
}

std::optional<Rows> CaseFile::pasted_case(std::string_view row) {
  const std::vector<double>& window = reading_.options.window;
  const bool has_brackets = row.find_first_of("()[]{}") != std::string_view::npos;
  if ((!has_brackets && (window.empty() || layout_)) || is_table_row(row, layout_))
    return std::nullopt;
  auto [numbers, form, objection] =
      read_pasted(row, 2, [](const std::string& word, std::size_t place) {
        const auto coordinate = coordinate_named(word);
        return coordinate ? coordinate != place : looks_like_coordinate(word) && word.size() > 2;
      });
  if (numbers.size() == 4) {
    for (const double bound : window) numbers.push_back(fmt::format("{:a}", bound));
  }
  if (numbers.size() != 8) return std::nullopt;
  if (!objection.empty()) lines_.refuse(line_, objection);
  values_.clear();
  has_pasted_ = true;
  Layout layout = layout_ && layout_->header.size() == 8 ? *layout_ : Layout{};
  if (layout_ && !layout_->has_window && layout_->header.size() == 4)
    std::copy_n(layout_->columns.begin(), 4, layout.columns.begin());
  layout.separator = ',';
  Rows input = read_case(numbers, layout);
  if (has_brackets) {
    reading_.warn_once(lines_, form,
                       fmt::format("this row, and each like it, is read in the order of its "
                                   "numbers: from {} to {}, in the window {}",
                                   format_numbers(input[0].first(2)),
                                   format_numbers(input[0].last(2)), format_numbers(input[1])));
  }
  return input;
}

Rows CaseFile::segment_of(const Feature& feature) {
  if (!feature.is_segment()) lines_.refuse(line_, path_advice);
  std::vector<double> ends;
  for (const Point<double>& p : feature.geometry.paths.points) {
    ends.insert(ends.end(), {reading_.value(p.x, "an x", lines_, line_),
                             reading_.value(p.y, "a y", lines_, line_)});
  }
  return {ends, reading_.window(feature.window, lines_, line_)};
}

/// Four vertices have eight numbers, as a segment and a window do.
void CaseFile::refuse_if_path(std::string_view row) const {
  const auto has = [&](std::string_view part) { return row.find(part) != std::string_view::npos; };
  const bool is_json = has("\"paths\"") || has("\"coordinates\"") || has("\"features\"");
  const auto is_list_of_four = [&] {
    std::string marks;
    std::copy_if(row.begin(), row.end(), std::back_inserter(marks), [](char c) {
      return std::string_view("[](){}").find(c) != std::string_view::npos;
    });
    return marks.find("[[][][][]]") != std::string::npos ||
           marks.find("[()()()()]") != std::string::npos;
  };
  if (!reading_.options.window.empty() && is_list_of_four()) lines_.refuse(line_, path_advice);
  if (!is_json && !holds_geometry(row)) return;
  std::size_t start = 0;
  while (!is_json && start < row.size() && !starts_wkt(row.substr(start))) ++start;
  if (start == row.size()) lines_.refuse(line_, path_advice);
  // A window may follow it, as a BOX or as numbers.
  const std::string_view first =
      is_json ? row : row.substr(start, row.find(')', start) + 1 - start);
  try {
    Scanner scanner(Lines::from_text("", std::string(first)));
    const auto read = is_json ? read_json(scanner).features : std::vector{read_wkt(scanner)};
    if (read.size() == 1 && read[0].is_segment() && !has_values(read[0].geometry)) return;
  } catch (const RunError&) {
    if (!is_json && std::count(first.begin(), first.end(), ',') <= 1) return;
  }
  lines_.refuse(line_, path_advice);
}

std::optional<Layout> CaseFile::declared_by(std::string_view row) const {
  const std::optional<Layout> whole = header_layout(row);
  return whole || reading_.options.window.empty() ? whole : ends_layout(row);
}

/// Returns whether `row` is the first case.
bool CaseFile::find_layout(const std::string& row) {
  if (auto declared = declared_by(row)) {
    adopt(std::move(*declared));
    return false;
  }
  if (const auto separator = separator_of_case(row)) {
    layout_ = Layout{};
    if (commented_header_) {
      const auto& columns = commented_header_->columns;
      if (commented_header_->header.size() == split_fields(row, *separator).values.size()) {
        adopt(*commented_header_);
      } else if (!std::is_sorted(columns.begin(), columns.end())) {
        lines_.refuse(line_,
                      "a comment names the columns in another order, but does not match this "
                      "row. Make it a header, or remove it");
      }
    }
    layout_->separator = *separator;
    return true;
  }
  if (table_.note_title(row)) return false;
  if (const std::string objection = objection_to_title(row); !objection.empty()) {
    lines_.refuse(line_, objection);
  }
  if (++title_lines_ > max_title_lines) {
    lines_.refuse(line_,
                  fmt::format("no header or case in the first {} lines of text", title_lines_));
  }
  return false;
}

void CaseFile::adopt(Layout layout) {
  const auto is_z = [](const std::string& name) {
    return looks_like_coordinate(name) && plain_name(name).find('z') != std::string::npos;
  };
  if (const auto names = unread_columns(layout.header, layout.columns); !names.empty()) {
    reading_.warn_once(
        lines_, names,
        fmt::format(
            "only x and y of two ends and a window are read; these columns are left out: {}{}",
            printable(names),
            std::none_of(layout.header.begin(), layout.header.end(), is_z)
                ? ""
                : ". For three dimensions, the tasks are ray-hit, ray-entry, ray-distance and "
                  "ray-interval, with --extent segment"));
  }
  layout_ = std::move(layout);
}

void CaseFile::read_fields(std::string row) {
  SplitRow fields = split_fields(row, layout_->separator);
  while (fields.open_quote) {
    const auto more = lines_.next();
    // A stray quote must not swallow the cases after it.
    if (!more || row.size() > max_line_bytes || separator_of_case(*more) == layout_->separator) {
      lines_.refuse(line_, "a quote opens here and does not close before the next case");
    }
    row += '\n' + *more;
    if (more->find('"') != std::string::npos) fields = split_fields(row, layout_->separator);
  }
  values_ = std::move(fields.values);
}

double CaseFile::read_coordinate(const std::string& field, std::string_view name, char separator) {
  const auto refuse = [&](const std::string& cause) {
    lines_.refuse(line_, fmt::format("{} is {}, {}", name, excerpt(field), cause));
  };
  bool out_of_range = false;
  const auto value = parse_field(field, &out_of_range);
  if (out_of_range) refuse("which is beyond the range of doubles");
  if (!value) refuse("which is not a number; write it without units or thousands separators");
  if (!std::isfinite(*value)) refuse("but every coordinate must be finite");
  marks_.note(field, separator, lines_, line_);
  return reading_.value(*value, name, lines_, line_);
}

Rows CaseFile::read_case(const std::vector<std::string>& values, const Layout& layout) {
  if (const std::string objection = objection_to_row(values, layout); !objection.empty()) {
    lines_.refuse(line_, objection);
  }
  Coordinates v;
  for (std::size_t i = 0; i < v.size(); ++i) {
    const std::size_t column = layout.columns[i];
    v[i] = read_coordinate(values[column],
                           layout.header.empty() ? coordinate_names[i] : layout.header[column],
                           layout.separator);
  }
  if (!layout.has_window) return {Row(v).first(4), reading_.window({}, lines_, line_)};
  for (const std::size_t i : {4, 5}) {
    if (layout.sized) {
      if (v[i + 2] < 0)
        lines_.refuse(line_, fmt::format("the window's size {} is negative", v[i + 2]));
      v[i + 2] = reading_.value(v[i] + v[i + 2], "the window's far side", lines_, line_);
    }
  }
  if (layout.either_way_up && v[5] > v[7]) std::swap(v[5], v[7]);
  for (const std::size_t i : {4, 5}) {
    if (v[i] <= v[i + 2]) continue;
    lines_.refuse(line_, fmt::format("{} {} is greater than {} {}; a window is xmin ymin xmax ymax",
                                     coordinate_names[i], v[i], coordinate_names[i + 2], v[i + 2]));
  }
  return rows_of(to_case(v));
}

std::string CaseFile::field(std::string_view column) const {
  if (!layout_) return "";
  const auto& header = layout_->header;
  for (std::size_t at = 0; at < std::min(header.size(), values_.size()); ++at) {
    if (plain_name(header[at]) != column) continue;
    if (!is_utf8(values_[at])) {
      lines_.refuse(line_, fmt::format("{} is {}, in an unknown code page; save the file as UTF-8",
                                       column, excerpt(values_[at])));
    }
    return values_[at];
  }
  return "";
}

}  // namespace clipcheck
