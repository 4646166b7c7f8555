// Case files as people save them. docs/formats.md lists what is accepted.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "clipcheck/case.hpp"
#include "geometries/file.hpp"
#include "tables/decimal_marks.hpp"
#include "tables/layout.hpp"
#include "task/reading.hpp"

namespace clipcheck {

class CaseFile final : public CaseReader {
 public:
  explicit CaseFile(Lines lines, ReadOptions options = {});

  std::optional<Rows> next() override;

  /// Fails unless the field is UTF-8.
  [[nodiscard]] std::string field(std::string_view column) const override;
  [[nodiscard]] std::uint64_t line() const override { return line_; }
  Lines& lines() override { return lines_; }

 private:
  /// Nothing unless the row is pasted code with the numbers of a case.
  std::optional<Rows> pasted_case(std::string_view row);
  Rows segment_of(const Feature& feature);
  void refuse_if_path(std::string_view row) const;
  [[nodiscard]] std::optional<Layout> declared_by(std::string_view row) const;
  bool find_layout(const std::string& row);
  void read_fields(std::string row);
  void adopt(Layout layout);
  double read_coordinate(const std::string& field, std::string_view name, char separator);
  Rows read_case(const std::vector<std::string>& values, const Layout& layout);

  Lines lines_;
  Reading reading_;
  DecimalMarks marks_;
  GeometryTable table_{reading_.options.decimal_mark};
  std::optional<Layout> layout_;
  std::optional<Layout> commented_header_;
  std::vector<std::string> values_;
  std::uint64_t line_ = 0;
  std::uint64_t title_lines_ = 0;
  bool has_pasted_ = false;
};

}  // namespace clipcheck
