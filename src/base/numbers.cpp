#include "base/numbers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstdlib>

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

float float_of_digits(double v) {
  constexpr std::uint64_t below_half = (1U << 28) - 1;
  const auto rounded = static_cast<float>(v);
  if (rounded == v || (std::bit_cast<std::uint64_t>(v) & below_half) != 0) return rounded;
  return std::strtof(fmt::to_string(v).c_str(), nullptr);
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

std::string time_spent(double seconds, double limit) {
  return std::isinf(limit) ? fmt::format("{:.0f} s", seconds)
                           : fmt::format("{:.0f} of {} s", seconds, limit);
}

}  // namespace clipcheck
