#include "tables/decimal_marks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/lines.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

constexpr std::string_view digits = "0123456789";

/// Like 12,345 or 1.000: one to three digits, a mark, and three more.
bool may_group_thousands(std::string_view field, std::size_t mark) {
  const std::size_t start = field.find_first_of(digits);
  return start < mark && mark - start <= 3 && field[start] != '0' && field.size() == mark + 4 &&
         field.find_first_not_of(digits, mark + 1) == std::string_view::npos;
}

}  // namespace

std::optional<double> parse_field(std::string_view field, bool* out_of_range) {
  constexpr std::string_view minus_sign = "\xe2\x88\x92";
  std::string plain(field);
  for (std::size_t at; (at = plain.find(minus_sign)) != std::string::npos;) {
    plain.replace(at, minus_sign.size(), "-");
  }
  std::replace(plain.begin(), plain.end(), ',', '.');
  // As in 2.0f. In a hexadecimal number or in inf, the f is a part of it.
  const bool hex_digit = plain.find_first_of("xX") != std::string::npos &&
                         plain.find_first_of("pP") == std::string::npos;
  if (plain.size() > 1 && !hex_digit &&
      std::string_view("fFLdD").find(plain.back()) != std::string_view::npos &&
      plain.find_last_of("0123456789.") == plain.size() - 2) {
    plain.pop_back();
  }
  return parse_number(plain, out_of_range);
}

void DecimalMarks::note(std::string_view field, char separator, const Lines& lines,
                        std::uint64_t line) {
  const std::size_t at = field.find_first_of(".,");
  if (at == std::string_view::npos) return;
  const char mark = field[at];
  const char expected = known_ != 0 ? known_ : seen_;
  if (expected != 0 && mark != expected) {
    lines.refuse(line, fmt::format("{} has a '{}', but the file's decimal mark is '{}'. Use one "
                                   "decimal mark, and no thousands separators",
                                   excerpt(field), mark, expected));
  }
  seen_ = mark;
  const char customary = separator == ';' ? ',' : '.';
  if (!may_group_thousands(field, at)) {
    known_ = mark;
  } else if (mark != customary && doubtful_.empty()) {
    doubtful_ = field;
    doubtful_line_ = line;
  }
}

void DecimalMarks::require_settled(const Lines& lines) const {
  if (known_ != 0 || doubtful_.empty()) return;
  lines.refuse(doubtful_line_,
               fmt::format("{} is ambiguous: its '{}' may mark decimals or thousands. Remove "
                           "thousands separators, or pass --decimal {}",
                           excerpt(doubtful_), seen_, seen_ == ',' ? "comma" : "point"));
}

}  // namespace clipcheck
