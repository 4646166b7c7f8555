// Case files as people save them. docs/formats.md lists what is accepted.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/lines.hpp"
#include "clipcheck/case.hpp"
#include "shapes/segment/files/decimal_marks.hpp"
#include "shapes/segment/files/layout.hpp"

namespace clipcheck {

/// Streams valid cases that fit `type`. Anything else fails with the file's name and line.
class CaseFile {
 public:
  /// `decimal_mark` is '.' or ',', or 0 to find out from the file.
  explicit CaseFile(Lines lines, Type type = Type::f64, char decimal_mark = 0);

  std::optional<Case> next();

  /// The last case's field under that lower-case name. Empty if there is none. Fails unless it is
  /// UTF-8.
  [[nodiscard]] std::string field(std::string_view column) const;

  /// Where the last case starts and ends.
  [[nodiscard]] std::uint64_t line() const { return line_; }
  [[nodiscard]] std::uint64_t last_line() const { return lines_.number(); }
  [[nodiscard]] const std::string& name() const { return lines_.name(); }

  /// Whether `next` has input without waiting.
  bool ready() { return lines_.ready(); }

  /// Of the cases read so far.
  [[nodiscard]] std::uint64_t fingerprint() const { return fingerprint_; }

 private:
  bool find_layout(const std::string& row);
  void read_fields(std::string row);
  double read_coordinate(std::size_t coordinate);
  Case read_case();

  Lines lines_;
  Type type_;
  DecimalMarks marks_;
  std::optional<Layout> layout_;
  std::optional<Layout> commented_header_;
  std::vector<std::string> values_;
  std::uint64_t line_ = 0;
  std::uint64_t title_lines_ = 0;
  std::uint64_t fingerprint_ = 0;
};

}  // namespace clipcheck
