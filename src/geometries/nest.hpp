// Lists of lists of vertices, as JSON and WKT both have them.
#pragma once

#include "geometries/feature.hpp"

namespace clipcheck {

struct Nest {
  Geometry geometry;  ///< A multipolygon.
  int depth = 0;      ///< 1 for a vertex, 2 for a path, and so on. 0 if there is no vertex.
  bool has_surplus = false;
};

/// Reads coordinates, and keeps their number within the limit.
class NestReader {
 public:
  explicit NestReader(Scanner& scanner) : scanner_(scanner) {}

  /// `opened` brackets have been taken already.
  Nest read_json(int opened = 0) { return read('[', ']', opened); }
  Nest read_wkt() { return read('(', ')', 0); }

  /// Those read so far no longer count toward the limit.
  void forget_vertices() { vertices_ = 0; }

 private:
  Nest read(char open, char close, int opened);
  int read_item(char open, char close, int opened);
  void read_vertex(bool commas);

  Scanner& scanner_;
  Nest nest_;
  std::size_t vertices_ = 0;
  std::size_t numbers_in_a_vertex_ = 0;  ///< In the last one of this geometry.
};

/// By its name in capitals. Nothing for a type that is not one of OGC's seven.
std::optional<Geometry::Type> geometry_type_named(std::string_view name);

/// Fails if there is no type of that name, or if it is not nested so. Without a name, the paths may
/// be rings or lines.
Feature make_feature(std::optional<std::string_view> name, Nest nest, std::uint64_t line,
                     const Scanner& scanner);

}  // namespace clipcheck
