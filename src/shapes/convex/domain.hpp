// The cases that the tasks on convex figures take.
#pragma once

#include "shapes/convex/task.hpp"

namespace clipcheck::convex {

/// CGAL's oracle takes a time that grows with the square of this.
inline constexpr std::size_t most_vertices = 1000;

inline constexpr double greatest_angle = 1e6;

/// 1 if the points are a convex polygon with area that runs counter-clockwise on the two axes, -1
/// if they are one that runs clockwise, and otherwise 0. No point may repeat.
int way_round(const ConvexView& polygon, std::size_t x = 0, std::size_t y = 1);

/// Why fields of the right sizes are no case. Empty if they are one.
std::string_view objection_to(const Setting& setting, const Rows& input);

/// Shape::within_terms.
Rows within(const Setting& setting, Rows input, const Contract& contract);

/// Why a valid case is not within the contract's terms, and what would have it judged.
std::string_view why_skipped(const Setting& setting, const Rows& input, const Contract& contract);

void check_terms(std::string_view task, const Contract& contract);
std::vector<Contract> other_terms(std::string_view task, const Contract& contract);

}  // namespace clipcheck::convex
