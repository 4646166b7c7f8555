// Files of geometries: JSON lines, WKT, WKB, GeoJSON and tables. docs/formats.md has the details.
#pragma once

#include "geometries/table.hpp"

namespace clipcheck {

class GeometryFile {
 public:
  GeometryFile(Lines lines, ReadOptions options)
      : reading(std::move(options)), scanner_(std::move(lines)) {}

  /// Nothing at the end of the file. A title or a comment is a row without features. Those of JSON
  /// go to the stream, if there is one.
  std::optional<GeometryRow> next(const FeatureStream* stream = nullptr);

  /// The header of a table that has had no row. Empty for any other file.
  [[nodiscard]] std::string lone_header() const { return has_row_ ? "" : table_.announcement(); }

  Lines& lines() { return scanner_.lines; }

  Reading reading;

 private:
  GeometryRow read_text(const FeatureStream* stream);
  void pass_over_title();

  Scanner scanner_;
  GeometryTable table_{reading.options.decimal_mark};
  int title_lines_ = 0;
  bool has_row_ = false;
};

/// Says once that those who read x and y leave out a feature without geometry, or its z and m.
/// Returns whether it has a geometry.
bool has_plain_geometry(const Feature& feature, const Lines& lines, Reading& reading);

}  // namespace clipcheck
