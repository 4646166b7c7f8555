// One row of a path file: a JSON value or a WKT text, as geometries.
#pragma once

#include "clipcheck/paths.hpp"
#include "geometries/scanner.hpp"
#include "task/rows.hpp"

namespace clipcheck {

struct Feature {
  enum class Sort { points, lines, polygons, either };
  Sort sort = Sort::either;
  std::vector<Paths<double>> parts = {};  ///< Each polygon's rings, or all the lines.
  std::uint64_t line = 0;
  std::vector<double> window = {};
  std::string task = {}, origin = {}, reason = {};
  std::string label = {};  ///< By which its people know it, such as `feature "Fiji"`.
};

struct GeometryRow {
  std::vector<Feature> geometries;
  bool drops_coordinates = false;  ///< A vertex has z or m.
  std::string unread = {};         ///< The members of a case that mean nothing to us, with commas.
};

/// A case of the line protocol, GeoJSON, a list of those, or bare coordinates.
GeometryRow read_json(Scanner& scanner);

/// A geometry, and the window if one follows on its line.
GeometryRow read_wkt(Scanner& scanner);

/// The minima and maxima of a POLYGON that is an axis-aligned rectangle. Empty for any other text.
std::vector<double> bounds_of_rectangle(const std::string& wkt);

/// Whether the line goes on with a keyword of WKT.
bool starts_wkt(std::string_view text);

/// In hexadecimal.
GeometryRow read_wkb(Scanner& scanner);
bool starts_wkb(std::string_view text);

}  // namespace clipcheck
