// The roles that a field of a case can have.
#pragma once

#include "base/error.hpp"
#include "clipcheck/case.hpp"
#include "task/fields.hpp"

namespace clipcheck {

/// A fixed number of points, which Field::point_names names.
extern const Role points_role;
extern const Role path_role;
extern const Role rings_role;
/// The least coordinates, and then the greatest. --window sized and centred apply to it.
extern const Role box_role;
/// A whole number from 1 to 2^30.
extern const Role count_role;

inline constexpr Field window_field{"window", &box_role, 2, 4};

/// Whether the type holds the middle of the two, and half their difference.
bool has_exact_centre(double low, double high, Type type);

/// One of two bounds that have no exact centre, moved a little so that they have.
double with_exact_centre(double bound, double low, double high, Type type);

inline constexpr std::array only_segments{Shapes::segment};

inline void refuse_convex_terms(std::string_view task, const Contract& contract) {
  if (contract.convex != ConvexTerms{})
    fail("--angle, --clockwise, --depth, --planes and --carry are not for the task {}", task);
}

/// Shape::check_terms, for a shape that has no terms of its own.
inline void refuse_terms(std::string_view task, const Contract& contract) {
  if (contract.ray != RayTerms{})
    fail("--dim, --extent, --inside and --unit are for the ray tasks, not {}", task);
  refuse_convex_terms(task, contract);
}

}  // namespace clipcheck
