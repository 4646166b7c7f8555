// --shapes triangle, rectangle and convex.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/family.hpp"

namespace clipcheck {

inline constexpr std::array polygon_restrictions{Shapes::triangle, Shapes::rectangle,
                                                 Shapes::convex};

/// The case itself, if it is of the contract's shapes. Otherwise its shell's convex hull, three
/// vertices of that, or its bounding box, which keep its contacts with the window as far as they
/// can. A convex ring may have repeated and collinear vertices. A rectangle's angles are exactly
/// right.
Rows within_polygon_terms(Rows input, const Contract& contract);

/// The families that only these restrictions have: turned rectangles, and round rings.
std::span<const Family<PathCase>> restricted_sketches();

std::vector<std::string_view> restricted_polygon_families(Range range, Shapes shapes);

}  // namespace clipcheck
