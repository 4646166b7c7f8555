#include "base/numbers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cctype>
#include <charconv>

namespace clipcheck {

std::string format_numbers(std::span<const double> values, std::string_view separator) {
  return fmt::format("{}", fmt::join(values, separator));
}

std::string format_hex(std::span<const double> values, std::string_view separator) {
  return fmt::format("{:a}", fmt::join(values, separator));
}

std::string format_case(const Case& c) { return format_numbers(coordinates(c)); }

std::string format_answer(const Answer& answer) {
  return answer ? format_numbers(coordinates(*answer)) : "none";
}

std::optional<double> parse_number(std::string_view text, bool* out_of_range) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const bool hex = text.starts_with("0x") || text.starts_with("0X");
  if (hex) text.remove_prefix(2);
  if (text.empty() || text[0] == '-') return std::nullopt;
  if (hex && text[0] != '.' && std::isxdigit(static_cast<unsigned char>(text[0])) == 0) {
    return std::nullopt;
  }
  double value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(
      text.data(), end, value, hex ? std::chars_format::hex : std::chars_format::general);
  if (stop != end) return std::nullopt;
  if (error != std::errc{}) {
    if (out_of_range != nullptr) *out_of_range = true;
    return std::nullopt;
  }
  return negative ? -value : value;
}

}  // namespace clipcheck
