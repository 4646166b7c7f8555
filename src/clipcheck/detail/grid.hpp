// The cheap exact stage. On a coarse grid, where zeros and ties defeat the filter, plain doubles
// make no rounding error before the one division.
#pragma once

#include "clipcheck/detail/machine.hpp"
#include "clipcheck/detail/scalar_lanes.hpp"

namespace clipcheck::detail {

/// The least `power` of a grid, which keeps its step at `min_run` or more (theorem
/// grid_cut_rounded).
inline constexpr double min_grid_power = 0x1p-176;

/// Whether `v` is a multiple below 2^25 of 2^-24 * `power`, a power of two. Differences of such
/// numbers have 26 bits, and a sum of two products has 53. Both must be `moderate`.
template <class V>
MaskOf<V> fits_grid(const V& v, const V& power) {
  const V shifter = power * V(0x1p28) + power * V(0x1p27);  // Its last place is the grid's step.
  return both(both(V(min_grid_power) <= power, magnitude(v) < power + power),
              (v + shifter) - shifter == v);
}

/// The greatest power of two up to `v`, which is positive and normal.
template <class V>
V power_below(const V& v) {
  return from_bits(bits_of(v) >> 52 << 52);
}

/// Whether one grid holds every coordinate. They must be `moderate` (theorem on_grid_right).
template <class V>
MaskOf<V> on_grid(const Segment<V>& s, const Window<V>& w) {
  const V all[] = {s.a.x, s.a.y, s.b.x, s.b.y, w.xmin, w.ymin, w.xmax, w.ymax};
  V largest(min_grid_power);
  for (const V& v : all) largest = larger(largest, magnitude(v));
  const V power = power_below(largest);
  MaskOf<V> fits(true);
  for (const V& v : all) fits = both(fits, fits_grid(v, power));
  return fits;
}

/// Exact on a grid (theorem grid_side_exact), and over the reals.
struct PlainSide {
  template <class V>
  Sign<MaskOf<V>> operator()(const Point<V>& p, const Point<V>& q, const Point<V>& c) const {
    const V left = (c.x - p.x) * (q.y - p.y);
    const V right = (c.y - p.y) * (q.x - p.x);
    return {right < left, left < right};
  }
};

/// Correctly rounded on a grid (theorem grid_cut_rounded), and exact over the reals.
struct PlainCross {
  template <class V>
  V operator()(const Crossing<V>& c) const {
    return (c.p * (c.b - c.k) + c.q * (c.k - c.a)) / (c.b - c.a);
  }
};

}  // namespace clipcheck::detail
