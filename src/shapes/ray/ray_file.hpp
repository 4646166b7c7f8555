// Files of rays: tables, pasted vectors and lines of JSON. docs/formats.md lists what is accepted.
#pragma once

#include <map>

#include "shapes/ray/columns.hpp"
#include "tables/decimal_marks.hpp"
#include "task/reading.hpp"

namespace clipcheck {

class RayFile final : public CaseReader {
 public:
  RayFile(std::size_t axes, Extent extent, Lines lines, ReadOptions options);

  std::optional<Rows> next() override;
  [[nodiscard]] std::string field(std::string_view name) const override;
  [[nodiscard]] std::uint64_t line() const override { return lines_.number(); }
  Lines& lines() override { return lines_; }

 private:
  Rows pasted_case(std::string_view row);
  void warn_if_limit(const std::string& name);
  std::vector<double> numbers_of(const std::vector<std::string>& words, char separator);
  /// Each gives a row's numbers, or none if it is to be passed over.
  std::vector<double> from_json(std::string_view row);
  std::vector<double> from_table(std::string_view row, const RayColumns& columns);
  std::vector<double> from_bare(std::string_view row);

  double number(const std::string& text, char separator);
  Rows case_of(std::vector<double> numbers);

  std::size_t axes_;
  Extent extent_;
  Lines lines_;
  Reading reading_;
  DecimalMarks marks_;
  std::optional<RayColumns> columns_;
  std::map<std::string, std::string, std::less<>> fields_;
};

}  // namespace clipcheck
