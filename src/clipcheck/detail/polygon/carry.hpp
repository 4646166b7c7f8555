// z and m of the vertices of a result, from their provenance. features.hpp states the rules.
#pragma once

#include "clipcheck/detail/polygon/rings.hpp"

namespace clipcheck::detail {

/// `count` more numbers for each vertex.
struct Carried {
  std::span<const double> values;
  std::size_t count;
};

/// Appends to `out` the numbers of each of `points`, which were clipped from `paths`. Those may be
/// rings or polylines.
template <class T>
void carry(Rings<T> paths, const Carried& given, const Window<T>& window,
           std::span<const Point<T>> points, std::span<const Provenance> from,
           std::vector<double>& out);

}  // namespace clipcheck::detail
