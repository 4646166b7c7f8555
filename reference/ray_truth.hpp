// What an oracle knows about a ray, line or segment and a box.
#pragma once

#include <span>

#include "reference/truth.hpp"

namespace clipcheck {

/// A case of two or three dimensions, as its numbers lie.
struct RayView {
  std::span<const double> ray;  ///< The origin, and then the direction or a segment's end.
  std::span<const double> box;  ///< The minima, and then the maxima.
  Extent extent;

  [[nodiscard]] std::size_t axes() const { return box.size() / 2; }
  [[nodiscard]] double origin(std::size_t k) const { return ray[k]; }
  [[nodiscard]] double second(std::size_t k) const { return ray[axes() + k]; }
  [[nodiscard]] double low(std::size_t k) const { return box[k]; }
  [[nodiscard]] double high(std::size_t k) const { return box[axes() + k]; }
  [[nodiscard]] bool moves(std::size_t k) const {
    return second(k) != (extent == Extent::segment ? origin(k) : 0);
  }
};

/// A place on the line, rounded to the type. A t that is beyond the type is its greatest value.
struct Stop {
  double t = 0;
  std::array<double, 3> point = {};
  friend bool operator==(const Stop&, const Stop&) = default;
};

struct RayTruth {
  Contact contact = Contact::none;  ///< With the closed box.
  bool on_max_side = false;         ///< All of the contact lies in one face of a maximum.
  Stop first = {}, last = {};

  bool starts_inside = false;  ///< The closed box holds the origin. Never so for a line.
  Stop entry = {};             ///< Of the whole line, if it starts inside.
  bool leaves = false;         ///< `last` is where the whole line leaves the box.

  friend bool operator==(const RayTruth&, const RayTruth&) = default;
};

/// Exact on every valid case. By slabs, on Boost.Multiprecision integers.
RayTruth rational_ray(const RayView& c, Type type);

/// Exact on every valid case. By CGAL's intersections on GMP rationals, rounded by MPFR.
RayTruth cgal_ray(const RayView& c, Type type);

}  // namespace clipcheck
