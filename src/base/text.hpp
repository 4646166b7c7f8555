// Users' text, made safe for each place where it is written.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace clipcheck {

/// Valid UTF-8 without control characters, which become \xNN. Line feeds stay if `multiline`.
std::string printable(std::string_view text, bool multiline = false);

/// Stricter than Unicode: U+0080 to U+009F, U+FFFE and U+FFFF count as signs of another encoding.
bool is_utf8(std::string_view text);

/// The printable start of `text`, in double quotes, for a message.
std::string excerpt(std::string_view text);

/// What a compiler or a linker wrote, from just before its first error, and cut to a page or two.
std::string from_first_error(std::string_view output);

/// The first line of a long message, and a few more from its first error on, indented.
std::string gist_of(std::string_view message);

/// For the content and attribute values of XML and HTML.
std::string escape_markup(std::string_view text);

/// One CSV field, which a spreadsheet will not take for a formula.
std::string csv_text(std::string_view text);

/// A JSON string, with its quotes.
std::string json_text(std::string_view text);

void append_utf8(std::string& text, char32_t code);

/// A command line that a POSIX shell splits back into `words`.
std::string shell_line(std::span<const std::string> words);

/// "a, b and c", with that conjunction.
std::string listed(std::span<const std::string_view> words, std::string_view conjunction);

/// The runs of characters that are not in `separators`.
std::vector<std::string_view> split_words(std::string_view text,
                                          std::string_view separators = " \t\r");

}  // namespace clipcheck
