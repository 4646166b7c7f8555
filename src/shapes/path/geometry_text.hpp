// Answers as WKT and GeoJSON.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// A piece of one point is a point, and several pieces are a multi-geometry or a collection.
std::string lines_text(const Paths<double>& pieces, Notation notation);

/// Each polygon is its shell and then its holes.
std::string polygons_text(std::span<const Paths<double>> polygons, Notation notation);

}  // namespace clipcheck
