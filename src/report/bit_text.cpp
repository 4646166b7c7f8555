#include "report/bit_text.hpp"

#include <fmt/format.h>

#include <charconv>

namespace clipcheck {
namespace {

constexpr std::string_view sextet_letters =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

}  // namespace

std::string bit_text(const std::vector<bool>& bits) {
  std::vector<unsigned> sextets;
  for (std::size_t i = 0; i < bits.size(); ++i) {
    if (!bits[i]) continue;
    sextets.resize(i / 6 + 1);
    sextets.back() |= 1U << i % 6;
  }
  std::string text;
  for (std::size_t start = 0, end = 0; start < sextets.size(); start = end) {
    while (end < sextets.size() && sextets[end] == sextets[start]) ++end;
    const char letter = sextet_letters[sextets[start]];
    const std::string counted = fmt::format("{}*{};", letter, end - start);
    text += counted.size() < end - start ? counted : std::string(end - start, letter);
  }
  return text;
}

std::optional<std::vector<bool>> bits_in(std::string_view text, std::size_t count) {
  std::vector<bool> bits;
  while (!text.empty()) {
    const std::size_t sextet = sextet_letters.find(text[0]);
    text.remove_prefix(1);
    std::size_t times = 1;
    if (text.starts_with('*')) {
      const auto [end, error] = std::from_chars(text.data() + 1, text.data() + text.size(), times);
      text.remove_prefix(end - text.data());
      if (error != std::errc{} || !text.starts_with(';')) return std::nullopt;
      text.remove_prefix(1);
    }
    if (sextet == std::string_view::npos || times > count || bits.size() >= count)
      return std::nullopt;
    for (std::size_t i = 0; i < 6 * times; ++i) bits.push_back((sextet >> i % 6 & 1) != 0);
  }
  for (std::size_t i = count; i < bits.size(); ++i) {
    if (bits[i]) return std::nullopt;
  }
  bits.resize(count);
  return bits;
}

}  // namespace clipcheck
