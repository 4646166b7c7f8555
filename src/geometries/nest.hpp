// Lists of lists of vertices, as JSON and WKT both have them.
#pragma once

#include "geometries/feature.hpp"

namespace clipcheck {

/// Reads the coordinates of one row, and keeps their number within the limit.
class NestReader {
 public:
  NestReader(Scanner& scanner, GeometryRow& row) : scanner_(scanner), row_(row) {}

  struct Nest {
    std::vector<Paths<double>> parts;
    int depth;  ///< 1 for a vertex, 2 for a path, and so on. 0 if there is no vertex.
  };

  /// `opened` brackets have been taken already.
  Nest read_json(int opened = 0) { return read('[', ']', opened); }
  Nest read_wkt() { return read('(', ')', 0); }

 private:
  Nest read(char open, char close, int opened);
  int read_item(char open, char close, int opened);
  void read_vertex(bool commas);

  Scanner& scanner_;
  GeometryRow& row_;
  std::vector<Paths<double>> parts_;
  std::size_t vertices_ = 0;
  std::size_t numbers_in_a_vertex_ = 0;  ///< In the last one of this geometry.
};

}  // namespace clipcheck
