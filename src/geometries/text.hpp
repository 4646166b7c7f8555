// Geometries as WKT, GeoJSON, and WKB in hexadecimal.
#pragma once

#include <string>

#include "base/names.hpp"
#include "clipcheck/features.hpp"

namespace clipcheck {

enum class Notation { wkt, geojson, wkb };

template <>
inline constexpr std::array<std::string_view, 3> names<Notation>{"wkt", "geojson", "wkb"};

/// As GeoJSON spells them, from Geometry::Type::point on.
inline constexpr std::array<std::string_view, 7> geometry_type_names{
    "Point",           "LineString",   "Polygon",           "MultiPoint",
    "MultiLineString", "MultiPolygon", "GeometryCollection"};

/// On one line. Rings must repeat their first vertex. GeoJSON has no place for an SRID, nor for m
/// without z.
std::string geometry_text(const Geometry& geometry, Notation notation);

}  // namespace clipcheck
