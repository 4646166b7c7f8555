// Prints features as their file had them, but with other geometries.
#pragma once

#include "geometries/clipping.hpp"
#include "geometries/file.hpp"

namespace clipcheck {

class FeaturePrinter {
 public:
  /// Notices and errors name the present line of the file.
  FeaturePrinter(GeometryFile& file, const FeatureOptions& options)
      : file_(file), options_(options) {}

  /// As in a FeatureStream.
  void open(const JsonObject& head);
  void close(const JsonObject& whole);

  /// A table's cell that had no geometry stays as it is.
  void add(const Feature& feature, bool had_geometry);

  void flush();

  /// At the end of the file.
  void finish();

 private:
  /// A FeatureCollection or a list that has been opened.
  struct Collection {
    std::size_t members;  ///< How many have been printed.
    bool is_empty = true;
    Geometry corners = {};  ///< Of the box around its features.
  };

  void start_item();
  void add_json(const std::string& object, const Geometry& geometry);
  void start_table(const std::string& header);
  void add_row(const Feature& feature, bool had_geometry);
  [[nodiscard]] std::string member_text(const JsonObject::Member& member,
                                        const Geometry& geometry) const;
  [[nodiscard]] std::string object_text(const JsonObject& json, const Geometry& geometry) const;
  [[nodiscard]] std::string row_as_feature(const Feature& feature) const;
  void check_for_geojson(const Feature& feature);

  GeometryFile& file_;
  const FeatureOptions& options_;
  std::string text_;
  std::vector<Collection> open_;
  bool has_table_ = false;
};

}  // namespace clipcheck
