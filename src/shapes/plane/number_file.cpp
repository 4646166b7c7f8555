#include "shapes/plane/number_file.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "tables/fields.hpp"

namespace clipcheck {

NumberFile::NumberFile(Lines lines, ReadOptions options, std::string header_example)
    : lines_(std::move(lines)),
      reading_(std::move(options)),
      marks_(reading_.options.decimal_mark),
      header_example_(std::move(header_example)) {}

std::optional<std::string> NumberFile::next_row() {
  while (auto row = lines_.next()) {
    const std::string_view text = trimmed(*row);
    if (text.find_first_not_of(" \t,;|\"") == std::string_view::npos) continue;
    // Excel's `sep=,`, perhaps in quotes. The header or the row shows the separator too.
    if (line() == 1 && text.size() <= 7 && plain_name(text).find("sep=") <= 1) continue;
    fields_.clear();
    return row;
  }
  marks_.require_settled(lines_);
  return std::nullopt;
}

bool NumberFile::is_comment(std::string_view text, std::size_t fields) const {
  if (text.starts_with('#') && text.size() > 1 && text[1] != ' ' &&
      split_words(text, "\t;,| ").size() >= fields)
    lines_.refuse(line(), "this may be a comment or a case. Put a space after the # of a comment");
  return text.starts_with('#') || text.starts_with("//");
}

std::vector<double> NumberFile::from_table(std::string_view row, char separator,
                                           const std::vector<std::string>& header,
                                           const std::vector<std::size_t>& places) {
  const auto [values, open_quote] = split_fields(row, separator);
  const std::size_t needed = *std::max_element(places.begin(), places.end()) + 1;
  if (open_quote) lines_.refuse(line(), "a quote opens here and does not close on this line");
  if (values.size() < needed || values.size() > header.size() ||
      (separator == ' ' && values.size() != header.size())) {
    lines_.refuse(line(), fmt::format("the row has {} fields, and the header {}", values.size(),
                                      header.size()));
  }
  for (std::size_t i = 0; i < values.size(); ++i) fields_[plain_name(header[i])] = values[i];
  if (const std::string label = plain_name(values[0]); label == "total" || label == "sum")
    lines_.refuse(line(),
                  "this looks like a row of totals; remove it, or start it with # and a space");
  std::vector<std::string> words;
  words.reserve(places.size());
  for (const std::size_t place : places) words.push_back(values[place]);
  return numbers_of(words, separator);
}

std::vector<double> NumberFile::from_bare(std::string_view row, std::size_t least) {
  char separator = ',';
  std::vector<std::string> words;
  for (const char one : separators) {
    if (words.size() < least) words = split_fields(row, separator = one).values;
  }
  return numbers_of(words, separator);
}

std::vector<double> NumberFile::numbers_of(const std::vector<std::string>& words, char separator) {
  std::vector<double> numbers;
  numbers.reserve(words.size());
  for (const std::string& word : words) {
    const auto value = parse_field(word);
    if (!value || !std::isfinite(*value)) {
      lines_.refuse(line(), fmt::format("{} is not a finite number. A title starts with #, and a "
                                        "header has names such as {}",
                                        excerpt(word), header_example_));
    }
    marks_.note(word, separator, lines_, line());
    numbers.push_back(*value);
  }
  return numbers;
}

std::string NumberFile::field(std::string_view name) const {
  const auto found = fields_.find(name);
  if (found == fields_.end()) return {};
  if (!is_utf8(found->second))
    lines_.refuse(line(),
                  fmt::format("{} is in an unknown code page; save the file as UTF-8", name));
  return found->second;
}

}  // namespace clipcheck
