// The values that a coordinate can have, and the correct rounding of a quotient to one of them.
#pragma once

#include <type_traits>

#include "clipcheck/detail/numbers/estimate.hpp"

namespace clipcheck::detail {

/// The values of a type, each held in a double. It is no template parameter, so that the code for
/// rare inputs is compiled once.
enum class Lattice { f64, f32, i32 };

template <class T>
inline constexpr Lattice lattice_of = std::is_integral_v<T>      ? Lattice::i32
                                      : std::is_same_v<T, float> ? Lattice::f32
                                                                 : Lattice::f64;

/// Ties go to even. `v` is within the type's range.
double nearest_value(Lattice lattice, double v);

/// The distance from a value to the next one up, or down if `way` is -1. Beyond the largest value,
/// it is the same as before it.
double gap_beside(Lattice lattice, double v, int way);

template <class N>
struct Quotient {
  N above, below;
};

struct Bounds {
  double low, high;
};

/// The quotient, rounded to nearest even, or the bound that it lies beyond.
double rounded_exactly(Lattice lattice, const Bounds& bounds, const Quotient<Dyadic>& quotient);

/// The same for a quotient that is near `estimate`, and that `exact()` gives only if need be.
template <class Exact>
double rounded(Lattice lattice, const Bounds& bounds, const Estimate& estimate,
               const Exact& exact) {
  const auto nearest = [&](double v) {
    return v <= bounds.low    ? bounds.low
           : v >= bounds.high ? bounds.high
                              : nearest_value(lattice, v);
  };
  const double low = nearest(estimate.value - estimate.error);
  // Adding +0 turns -0 into +0, as in a cut.
  return low == nearest(estimate.value + estimate.error)
             ? low + 0.0
             : rounded_exactly(lattice, bounds, exact());
}

/// The same for `formula(N(0))`, which is a Quotient<N>.
template <class Formula>
double rounded(Lattice lattice, const Bounds& bounds, const Formula& formula) {
  const Quotient<Estimate> near = formula(Estimate(0));
  return rounded(lattice, bounds, near.above / near.below, [&] { return formula(Dyadic(0)); });
}

}  // namespace clipcheck::detail
