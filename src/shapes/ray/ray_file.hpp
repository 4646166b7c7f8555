// Files of rays: tables, pasted vectors and lines of JSON. docs/formats.md lists what is accepted.
#pragma once

#include "shapes/plane/number_file.hpp"
#include "shapes/ray/columns.hpp"

namespace clipcheck {

class RayFile final : public NumberFile {
 public:
  RayFile(std::size_t axes, Extent extent, Lines lines, ReadOptions options);

  std::optional<Rows> next() override;

 private:
  Rows pasted_case(std::string_view row);
  void warn_if_limit(const std::string& name);
  /// The row's numbers, or none if it is to be passed over.
  std::vector<double> from_json(std::string_view row);
  std::vector<double> from_columns(std::string_view row, const RayColumns& columns);
  Rows case_of(std::vector<double> numbers);

  std::size_t axes_;
  Extent extent_;
  std::optional<RayColumns> columns_;
};

}  // namespace clipcheck
