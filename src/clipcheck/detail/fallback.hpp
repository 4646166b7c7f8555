// The last stage: exact on every finite double, whatever the earlier stages could not decide.
#pragma once

#include "clipcheck/detail/scalar_lanes.hpp"

namespace clipcheck::detail {

/// Adds the corner's determinant to `sum`, as products of the inputs (theorem terms_exact).
template <class Sum, class V>
void add_determinant(Sum& sum, const Point<V>& p, const Point<V>& q, const Point<V>& c) {
  sum.add(c.x, q.y);
  sum.add(-c.x, p.y);
  sum.add(-p.x, q.y);
  sum.add(-c.y, q.x);
  sum.add(c.y, p.x);
  sum.add(p.y, q.x);
}

/// Adds (twice the crossing's value - low - high)(b - a) (theorem terms_exact).
template <class Sum, class V>
void add_excess(Sum& sum, const Crossing<V>& c, const V& low, const V& high) {
  sum.add(c.p, c.b, 1);
  sum.add(-c.p, c.k, 1);
  sum.add(c.q, c.k, 1);
  sum.add(-c.q, c.a, 1);
  for (const V& v : {low, high}) {
    sum.add(-v, c.b);
    sum.add(v, c.a);
  }
}

/// The ranks that the rounded value may still have. `side(rank)` is the sign of the exact value
/// minus the mean of the doubles at `rank` and the next (theorems search_keeps_answer and
/// search_ends).
template <class Rank>
struct Search {
  Rank low, high;

  template <class Side>
  void probe(const Rank& rank, const Side& side) {
    if (rank < low || !(rank < high)) return;
    const auto sign = side(rank);
    if (0 < sign || (sign == 0 && !(rank % 2 == 0))) {
      low = rank + 1;
    } else {
      high = rank;
    }
  }

  [[nodiscard]] Rank middle() const { return (low >> 1) + (high >> 1); }
};

Sign<bool> exact_side(const Point<double>& p, const Point<double>& q, const Point<double>& c);

/// The sign of the crossing's value minus the mean of `low` and `high`.
int compare_crossing(const Crossing<double>& c, double low, double high);

/// The crossing's value, rounded to nearest even.
double exact_cross(const Crossing<double>& c);

}  // namespace clipcheck::detail
