// The tokens that JSON and WKT are made of, over any number of lines.
#pragma once

#include <string>
#include <utility>

#include "base/lines.hpp"

namespace clipcheck {

/// Far above the longest coastline in common use, which has about 1.2 million vertices.
inline constexpr std::size_t max_vertices = 8'000'000;
inline constexpr int max_nesting = 64;
inline constexpr std::size_t max_path_line_bytes = std::size_t{400} << 20;

class Scanner {
 public:
  explicit Scanner(Lines from);

  /// The next character that is not blank, or 0 at the end of the file.
  char peek();

  /// The same, but 0 at the end of the line.
  char peek_in_line();

  bool take(char c);
  void expect(char c);

  /// Letters and digits, in capitals. May be empty.
  std::string word();

  /// Finite.
  double number();
  bool at_number();

  /// Any number, or NaN for `null`.
  double number_or_null();

  /// Passes over a number or a word, such as NaN.
  void skip_word();

  /// A JSON string.
  std::string text();

  /// The text that `read()` passes over, on one line. Calls do not nest.
  template <class Read>
  std::string recorded(const Read& read) {
    peek();
    record_from_ = at_;
    read();
    record();
    record_from_ = std::string::npos;
    return std::exchange(record_, {});
  }

  /// A long line is read in parts. This gives the rest of the part in hand, and the next three read
  /// all of the line.
  [[nodiscard]] std::string_view ahead() const { return std::string_view(line_).substr(at_); }
  std::string_view whole_line();
  std::string_view rest_of_line() { return whole_line().substr(at_); }
  void skip_line() { at_ = whole_line().size(); }

  /// Fails with the file's name, the line and the column.
  [[noreturn]] void refuse(const std::string& cause) const;
  [[noreturn]] void refuse_instead_of(const std::string& wanted);

  /// Counts brackets as long as it lives.
  class Level {
   public:
    explicit Level(Scanner& scanner);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --scanner_.depth_; }

   private:
    Scanner& scanner_;
  };

  Lines lines;

 private:
  bool read_part();
  bool is_in_line();
  void record();
  [[nodiscard]] std::string_view next_word() const;
  double read_number(bool must_be_finite);
  void append_escape(std::string& text);

  std::string line_;
  std::size_t at_ = 0;
  std::size_t earlier_ = 0;  ///< The bytes in the earlier parts of the line.
  std::string record_;
  std::size_t record_from_ = std::string::npos;
  int depth_ = 0;
};

}  // namespace clipcheck
