// The geometry types that GeoJSON and WKT share.
#pragma once

#include <array>

#include "geometries/nest.hpp"

namespace clipcheck {

struct GeometryType {
  std::string_view name;  ///< In capitals.
  Feature::Sort sort;
  int depth;  ///< Of its coordinates, or 0 for any.
};

inline constexpr std::array<GeometryType, 7> geometry_types{{
    {"POINT", Feature::Sort::points, 0},
    {"MULTIPOINT", Feature::Sort::points, 0},
    {"LINESTRING", Feature::Sort::lines, 2},
    {"LINEARRING", Feature::Sort::polygons, 2},
    {"MULTILINESTRING", Feature::Sort::lines, 3},
    {"POLYGON", Feature::Sort::polygons, 3},
    {"MULTIPOLYGON", Feature::Sort::polygons, 4},
}};

/// Fails if there is no type of that name, or if it is not nested so.
inline Feature make_geometry(const std::string& name, NestReader::Nest nest, std::uint64_t line,
                             const Scanner& scanner) {
  for (const GeometryType& type : geometry_types) {
    if (type.name != name) continue;
    if (type.depth != 0 && nest.depth != 0 && nest.depth != type.depth) {
      scanner.refuse("the coordinates of this " + name + " have too many or too few brackets");
    }
    return {type.sort, std::move(nest.parts), line};
  }
  scanner.refuse("the geometry's type is not a point, line or polygon, or a collection of those");
}

}  // namespace clipcheck
