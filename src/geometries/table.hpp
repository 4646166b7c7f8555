// Tables with a column of geometries, as ogr2ogr, QGIS and psql write them. The header decides what
// the other columns are.
#pragma once

#include "geometries/feature.hpp"
#include "tables/decimal_marks.hpp"
#include "tables/layout.hpp"
#include "task/reading.hpp"

namespace clipcheck {

class GeometryTable {
 public:
  explicit GeometryTable(char decimal_mark) : marks_(decimal_mark) {}

  /// A line before the first row, which may be the header. Returns whether it names a column as one
  /// of geometries is named.
  bool note_title(std::string_view line);

  /// Nothing if the line is not the table's. A rule, a footer or a repeated header has no feature.
  /// Reads on if a quote is open.
  std::optional<GeometryRow> read(std::string_view text, Lines& lines, const Reading& reading);

  /// At the end of the file.
  void finish(const Lines& lines) const { marks_.require_settled(lines); }

  /// Whether it has had a row.
  [[nodiscard]] bool has_started() const { return header_.has_value(); }

  /// Whether a title has named a column of geometry.
  [[nodiscard]] bool is_announced() const { return !announcement_.empty(); }
  [[nodiscard]] const std::string& announcement() const { return announcement_; }

 private:
  bool find_header(const std::string& row);
  bool starts_with(std::string_view text, const std::string& row);
  std::vector<double> window_in(const std::vector<std::string>& fields, Lines& lines,
                                std::uint64_t line, const Reading& reading);
  [[nodiscard]] std::string field(const std::vector<std::string>& fields,
                                  std::string_view names) const;

  std::vector<std::string> titles_;
  std::string announcement_;  ///< The last of them that names a column of geometries.
  std::optional<Layout> header_;
  std::shared_ptr<const TableRow::Header> written_;
  std::size_t column_ = 0;
  DecimalMarks marks_;
};

/// Whether WKT, or WKB in hexadecimal, stands anywhere in the line.
bool holds_geometry(std::string_view line);

}  // namespace clipcheck
