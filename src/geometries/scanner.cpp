#include "geometries/scanner.hpp"

#include <charconv>
#include <cmath>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

bool is_letter_or_digit(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0; }

}  // namespace

Scanner::Scanner(Lines from) : lines(std::move(from)) { lines.allow_lines_of(max_path_line_bytes); }

void Scanner::record() {
  if (record_from_ != std::string::npos) record_.append(line_, record_from_, at_ - record_from_);
}

/// Returns false at the end of the file.
bool Scanner::read_part() {
  const bool goes_on = lines.is_in_line();
  auto next = lines.next_part();
  if (!next) return false;
  record();
  earlier_ = goes_on ? earlier_ + line_.size() : 0;
  line_ = std::move(*next);
  at_ = goes_on ? 0 : std::min(line_.find_first_not_of(" \t"), line_.size());
  if (record_from_ != std::string::npos) record_from_ = at_;
  return true;
}

/// Whether the line has another character, which is then at hand.
bool Scanner::is_in_line() {
  if (at_ == line_.size() && lines.is_in_line()) read_part();
  return at_ < line_.size();
}

std::string_view Scanner::whole_line() {
  if (lines.is_in_line()) line_ += lines.next().value_or("");
  return line_;
}

char Scanner::peek_in_line() {
  // A record separator starts each row of a GeoJSON sequence, and Ctrl-Z ends files from DOS.
  while (is_in_line() && (line_[at_] == ' ' || line_[at_] == '\t' || line_[at_] == '\x1e' ||
                          line_[at_] == '\x1a')) {
    ++at_;
  }
  return line_[at_];
}

char Scanner::peek() {
  while (peek_in_line() == 0 && read_part()) continue;
  return line_[at_];
}

bool Scanner::take(char c) {
  if (peek() != c) return false;
  ++at_;
  return true;
}

void Scanner::expect(char c) {
  if (!take(c)) refuse_instead_of(fmt::format("'{}'", c));
}

std::string Scanner::word() {
  peek_in_line();
  std::string word;
  while (is_letter_or_digit(line_[at_])) word += static_cast<char>(std::toupper(line_[at_++]));
  return word;
}

bool Scanner::at_number() {
  const char c = peek();
  return is_letter_or_digit(c) || c == '-' || c == '+' || c == '.';
}

std::string_view Scanner::next_word() const {
  std::size_t end = at_;
  while (is_letter_or_digit(line_[end]) || line_[end] == '-' || line_[end] == '+' ||
         line_[end] == '.')
    ++end;
  return ahead().substr(0, end - at_);
}

void Scanner::skip_word() {
  if (!at_number()) refuse_instead_of("a number");
  at_ += next_word().size();
}

double Scanner::read_number(bool must_be_finite) {
  peek();
  const std::string_view digits = next_word();
  bool out_of_range = false;
  const auto value =
      !must_be_finite && digits == "null" ? NAN : parse_number(digits, &out_of_range);
  if (out_of_range) refuse(excerpt(digits) + " is beyond the range of doubles");
  if (!value) refuse_instead_of("a number");
  if (must_be_finite && !std::isfinite(*value))
    refuse(excerpt(digits) + " is not finite, as every coordinate must be");
  at_ += digits.size();
  return *value;
}

double Scanner::number() { return read_number(true); }

double Scanner::number_or_null() { return read_number(false); }

void Scanner::append_escape(std::string& text) {
  const auto unit = [&] {
    unsigned code = 0;
    const char* first = line_.data() + at_;
    if (at_ + 4 > line_.size() || std::from_chars(first, first + 4, code, 16).ptr != first + 4) {
      refuse_instead_of("four hexadecimal digits");
    }
    at_ += 4;
    return static_cast<char32_t>(code);
  };
  const char c = line_[at_++];
  if (c != 'u') {
    const auto known = std::string_view("bfnrt").find(c);
    text += known == std::string_view::npos ? c : "\b\f\n\r\t"[known];
    return;
  }
  char32_t code = unit();
  if ((code & ~0x3ffU) == 0xd800 && ahead().starts_with("\\u")) {
    at_ += 2;
    code = 0x10000 + ((code & 0x3ff) << 10 | (unit() & 0x3ff));
  }
  append_utf8(text, code);
}

std::string Scanner::text() {
  expect('"');
  std::string text;
  while (is_in_line()) {
    const char c = line_[at_++];
    if (c == '"') return text;
    c == '\\' && at_ < line_.size() ? append_escape(text) : text.push_back(c);
  }
  refuse("a string does not end on its line");
}

void Scanner::refuse(const std::string& cause) const {
  fail("{}:{}:{}: {}", lines.name(), lines.number(), earlier_ + at_ + 1, cause);
}

void Scanner::refuse_instead_of(const std::string& wanted) {
  refuse(fmt::format("expected {}, but found {}", wanted,
                     peek() == 0 ? "the end of the file" : excerpt(ahead().substr(0, 24))));
}

Scanner::Level::Level(Scanner& scanner) : scanner_(scanner) {
  if (scanner.depth_ == max_nesting) {
    scanner.refuse(fmt::format("brackets are nested deeper than the limit of {}", max_nesting));
  }
  ++scanner.depth_;
}

}  // namespace clipcheck
