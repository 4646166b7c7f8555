#include "shapes/segment/files/case_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/hash.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "base/types.hpp"
#include "shapes/segment/files/fields.hpp"

namespace clipcheck {
namespace {

constexpr std::uint64_t max_title_lines = 20;

/// What follows the comment mark, if the row is a comment.
std::optional<std::string_view> comment_in(std::string_view row) {
  for (const std::string_view mark : {"#", "\"#", "//"}) {
    if (row.starts_with(mark)) return row.substr(mark.size());
  }
  return std::nullopt;
}

}  // namespace

CaseFile::CaseFile(Lines lines, Type type, char decimal_mark)
    : lines_(std::move(lines)), type_(type), marks_(decimal_mark) {}

std::optional<Case> CaseFile::next() {
  while (auto row = lines_.next()) {
    line_ = lines_.number();
    const std::string_view text = trimmed(*row);
    if (text.find_first_not_of(" \t,;|\"") == std::string_view::npos) continue;
    if (const auto comment = comment_in(text)) {
      if (text.front() != '/' && may_be_data(*comment, layout_.value_or(Layout{}))) {
        lines_.refuse(line_, fmt::format("{} may be a comment or a case. Put a space after the # "
                                         "of a comment; in a case, mend the first field",
                                         excerpt(text)));
      }
      if (!layout_ && header_layout(*comment)) commented_header_ = header_layout(*comment);
      continue;
    }
    if (!layout_ && !find_layout(*row)) continue;
    read_fields(*row);
    const std::size_t first = layout_->columns[0];
    if (first >= values_.size() || !parse_field(values_[first])) {
      if (auto again = header_layout(*row)) {  // Joined files repeat their headers.
        layout_ = std::move(again);
        continue;
      }
    }
    return read_case();
  }
  if (!layout_ && title_lines_ > 0) {
    lines_.refuse(line_, "found text but no case; a case is x1 y1 x2 y2 xmin ymin xmax ymax");
  }
  marks_.require_settled(lines_);
  return std::nullopt;
}

/// Returns whether `row` is the first case.
bool CaseFile::find_layout(const std::string& row) {
  layout_ = header_layout(row);
  if (layout_) return false;
  if (const auto separator = separator_of_case(row)) {
    layout_ = Layout{};
    if (commented_header_) {
      const auto& columns = commented_header_->columns;
      if (commented_header_->header.size() == split_fields(row, *separator).values.size()) {
        layout_ = commented_header_;
      } else if (!std::is_sorted(columns.begin(), columns.end())) {
        lines_.refuse(line_,
                      "a comment names the columns in another order, but does not match this "
                      "row. Make it a header, or remove it");
      }
    }
    layout_->separator = *separator;
    return true;
  }
  if (const std::string objection = objection_to_title(row); !objection.empty()) {
    lines_.refuse(line_, objection);
  }
  if (++title_lines_ > max_title_lines) {
    lines_.refuse(line_,
                  fmt::format("no header or case in the first {} lines of text", title_lines_));
  }
  return false;
}

void CaseFile::read_fields(std::string row) {
  Fields fields = split_fields(row, layout_->separator);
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

double CaseFile::read_coordinate(std::size_t coordinate) {
  const std::string& field = values_[layout_->columns[coordinate]];
  const auto refuse = [&](const std::string& cause) {
    lines_.refuse(line_,
                  fmt::format("{} is {}, {}", coordinate_names[coordinate], excerpt(field), cause));
  };
  bool out_of_range = false;
  const auto value = parse_field(field, &out_of_range);
  if (out_of_range) refuse("which is beyond the range of doubles");
  if (!value) refuse("which is not a number; write it without units or thousands separators");
  if (!std::isfinite(*value)) refuse("but every coordinate must be finite");
  marks_.note(field, layout_->separator, lines_, line_);
  if (!fits(*value, type_)) {
    refuse(fmt::format("which does not fit --type {}; the nearest value that does is {}",
                       name_of(type_), fit(*value, type_)));
  }
  return *value;
}

Case CaseFile::read_case() {
  if (const std::string objection = objection_to_row(values_, *layout_); !objection.empty()) {
    lines_.refuse(line_, objection);
  }
  Coordinates v;
  for (std::size_t i = 0; i < v.size(); ++i) v[i] = read_coordinate(i);
  for (const std::size_t i : {4, 5}) {
    if (v[i] <= v[i + 2]) continue;
    lines_.refuse(line_, fmt::format("{} {} is greater than {} {}; a window is xmin ymin xmax ymax",
                                     coordinate_names[i], v[i], coordinate_names[i + 2], v[i + 2]));
  }
  fingerprint_ = hash_bytes({reinterpret_cast<const char*>(v.data()), sizeof v}, fingerprint_ + 1);
  return to_case(v);
}

std::string CaseFile::field(std::string_view column) const {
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
