#pragma once

#include "shapes/path/rows.hpp"
#include "shapes/polygon/inputs.hpp"
#include "task/family.hpp"
#include "task/task.hpp"

namespace clipcheck {

std::span<const Task> polygon_tasks();

/// Without a promise, its polygons are valid, and their shells run counter-clockwise.
inline const Task& polygon_task() { return polygon_tasks()[0]; }

/// Seeded families of polygons.
std::vector<std::string_view> polygon_families(Range range, PolygonInputs inputs);
Rows make_polygon_case(std::string_view family, Draw& draw, std::uint64_t index,
                       PolygonInputs inputs);

Verdict judge_polygon(const Rows& input, const Rows* answer, const Contract& contract);

/// As Task::would_break.
bool breaks_form(const Promises& one, const Rows& input, const Rows& answer, const Verdict& verdict,
                 const Contract& contract);

/// --shapes triangle, rectangle and convex.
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
