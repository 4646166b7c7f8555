// Exact cuts of convex figures, for the rational oracles.
#pragma once

#include <boost/container/small_vector.hpp>
#include <span>
#include <vector>

#include "reference/rational.hpp"

namespace clipcheck {

/// A point is a positive weight, and then its coordinates times that weight. A half-space is an
/// offset and then a normal: it holds the points whose product with it is not negative.
using Homogeneous = boost::container::small_vector<Integer, 5>;

/// `first` and then `rest`, all times one power of two that makes them whole.
Homogeneous made_whole(double first, std::span<const double> rest);

/// The point may have more numbers than the half-space.
Integer side_of(const Homogeneous& half_space, const Homogeneous& point);

/// Leaves the corners of the part in the half-space. No three corners may be on one line.
void cut_corners(std::vector<Homogeneous>& corners, const Homogeneous& half_space);

}  // namespace clipcheck
