#include "base/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace clipcheck {
namespace {

/// The length of the printable UTF-8 character that starts `text`, or 0.
std::size_t printable_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return lead >= 0x20 && lead != 0x7f ? 1 : 0;
  const std::size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  if (lead < 0xc2 || lead > 0xf4 || text.size() < length) return 0;
  char32_t code = lead & (0x7fU >> length);
  for (const char next : text.substr(1, length - 1)) {
    if ((next & 0xc0) != 0x80) return 0;
    code = code << 6 | (next & 0x3f);
  }
  const char32_t least = length == 2 ? 0xa0 : length == 3 ? 0x800 : 0x10000;
  const bool reserved = (code >= 0xd800 && code <= 0xdfff) || code == 0xfffe || code == 0xffff;
  return code >= least && code <= 0x10ffff && !reserved ? length : 0;
}

std::string replace_all(std::string_view text, char from, std::string_view to) {
  std::string result;
  for (const char c : text) c == from ? result += to : result += c;
  return result;
}

constexpr std::size_t longest_quoted_line = 600;

/// At most `most` of them. If there are more, they start two lines before the first error, since
/// those say where it is.
std::string lines_from_error(std::span<const std::string_view> lines, std::size_t most,
                             std::string_view separator) {
  // A linker does not call its errors so.
  constexpr std::array signs{
      "error: ",      "Error: ",       "undefined reference", "multiple definition",
      "cannot find ", "recompile with"};
  const auto error = std::find_if(lines.begin(), lines.end(), [&](std::string_view line) {
    return std::any_of(signs.begin(), signs.end(),
                       [&](auto sign) { return line.find(sign) != line.npos; });
  });
  if (lines.size() > most && error != lines.end())
    lines = lines.subspan(std::max<std::ptrdiff_t>(error - lines.begin() - 2, 0));
  std::string text;
  for (const std::string_view line : lines.first(std::min(lines.size(), most)))
    text.append(text.empty() ? "" : separator).append(line.substr(0, longest_quoted_line));
  return text;
}

}  // namespace

std::string printable(std::string_view text, bool multiline) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = multiline && text[0] == '\n' ? 1 : printable_length(text);
    if (length == 0) result += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
    result += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = (text[0] & 0x80) == 0 ? 1 : printable_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t most = 80;
  return fmt::format("\"{}{}\"", printable(text.substr(0, most)), text.size() > most ? "..." : "");
}

std::string from_first_error(std::string_view output) {
  return lines_from_error(split_words(output, "\n"), 60, "\n");
}

std::string gist_of(std::string_view message) {
  const auto lines = split_words(message, "\n");
  if (lines.empty()) return {};
  const std::string rest = lines_from_error(std::span(lines).subspan(1), 7, "\n  ");
  return std::string(lines[0].substr(0, longest_quoted_line)) + (rest.empty() ? "" : "\n  " + rest);
}

std::string escape_markup(std::string_view text) {
  std::string result = replace_all(printable(text, true), '&', "&amp;");
  result = replace_all(replace_all(result, '<', "&lt;"), '>', "&gt;");
  return replace_all(replace_all(result, '"', "&quot;"), '\'', "&#39;");
}

std::string csv_text(std::string_view text) {
  std::string field = printable(text);
  const auto start = field.find_first_not_of(' ');
  if (start != std::string::npos && field.find_first_of("=+-@") == start)
    field.insert(field.begin(), '\'');
  if (field.find_first_of(",\"#") == std::string::npos) return field;
  return '"' + replace_all(field, '"', "\"\"") + '"';
}

std::string json_text(std::string_view text) {
  const std::string escaped =
      replace_all(replace_all(printable(text, true), '\\', "\\\\"), '"', "\\\"");
  return '"' + replace_all(escaped, '\n', "\\n") + '"';
}

void append_utf8(std::string& text, char32_t code) {
  const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr unsigned leads[] = {0, 0xc0, 0xe0, 0xf0};
  text += static_cast<char>(leads[extra] | code >> (6 * extra));
  for (int i = extra - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3f));
}

std::string shell_line(std::span<const std::string> words) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./:,=@%";
  std::string line;
  for (const std::string& word : words) {
    if (!line.empty()) line += ' ';
    const bool safe = !word.empty() && word.find_first_not_of(plain) == std::string::npos;
    line += safe ? word : '\'' + replace_all(word, '\'', "'\\''") + '\'';
  }
  return line;
}

std::string listed(std::span<const std::string_view> words, std::string_view conjunction) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) text += i + 1 < words.size() ? ", " : fmt::format(" {} ", conjunction);
    text += words[i];
  }
  return text;
}

std::vector<std::string_view> split_words(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> words;
  for (auto start = text.find_first_not_of(separators); start != std::string_view::npos;) {
    const auto end = text.find_first_of(separators, start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return words;
}

}  // namespace clipcheck
