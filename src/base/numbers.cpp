#include "base/numbers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>
#include <cctype>
#include <cerrno>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdlib>

namespace clipcheck {
namespace {

/// As std::from_chars, which libc++ lacks for doubles before version 20. `text` has no sign.
std::from_chars_result read_double(std::string_view text, bool hex, double& value) {
#ifdef __cpp_lib_to_chars
  return std::from_chars(text.data(), text.data() + text.size(), value,
                         hex ? std::chars_format::hex : std::chars_format::general);
#else
  const std::string_view mark = std::localeconv()->decimal_point;
  const std::from_chars_result refused{text.data(), std::errc::invalid_argument};
  if (std::isalnum(static_cast<unsigned char>(text[0])) == 0 && text[0] != '.') return refused;
  if (mark != "." && text.find(mark) != text.npos) return refused;
  std::string local = (hex ? "0x" : "") + std::string(text);
  if (const auto dot = local.find('.'); dot != local.npos) local.replace(dot, 1, mark);
  char* stop = nullptr;
  errno = 0;
  value = std::strtod(local.c_str(), &stop);
  if (stop != local.c_str() + local.size()) return refused;
  const bool is_lost = errno == ERANGE && (value == 0 || std::isinf(value));
  return {text.data() + text.size(), is_lost ? std::errc::result_out_of_range : std::errc{}};
#endif
}

}  // namespace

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
  const auto [stop, error] = read_double(text, hex, value);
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
