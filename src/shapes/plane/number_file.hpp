// What the readers share whose case is one line: a row of a table, pasted code, or JSON.
#pragma once

#include <map>

#include "tables/decimal_marks.hpp"
#include "task/reading.hpp"

namespace clipcheck {

class NumberFile : public CaseReader {
 public:
  [[nodiscard]] std::string field(std::string_view name) const override;
  [[nodiscard]] std::uint64_t line() const override { return lines_.number(); }
  Lines& lines() override { return lines_; }

 protected:
  /// `header_example` is for messages.
  NumberFile(Lines lines, ReadOptions options, std::string header_example);

  /// Passes over empty rows. At the end, it fails if the decimal mark is in doubt.
  std::optional<std::string> next_row();

  /// Whether it is a comment. Fails if it may be a case of so many fields, whose first starts with
  /// #.
  [[nodiscard]] bool is_comment(std::string_view text, std::size_t fields) const;

  /// The numbers in those columns. It keeps all the fields, by their names.
  std::vector<double> from_table(std::string_view row, char separator,
                                 const std::vector<std::string>& header,
                                 const std::vector<std::size_t>& places);

  /// By the first separator that gives at least so many.
  std::vector<double> from_bare(std::string_view row, std::size_t least);

  std::vector<double> numbers_of(const std::vector<std::string>& words, char separator);

  Lines lines_;
  Reading reading_;
  std::map<std::string, std::string, std::less<>> fields_;

 private:
  DecimalMarks marks_;
  std::string header_example_;
};

}  // namespace clipcheck
