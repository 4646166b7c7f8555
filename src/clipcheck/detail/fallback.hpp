// The last stage: exact on every finite double, whatever the earlier stages could not decide.
#pragma once

#include "clipcheck/detail/exact_sum.hpp"

namespace clipcheck::detail {

/// Theorem exact_side_right.
template <class V>
Sign<MaskOf<V>> exact_side(const Point<V>& p, const Point<V>& q, const Point<V>& c) {
  ExactSum<V> sum;
  add_product(sum, c.x, q.y);
  add_product(sum, -c.x, p.y);
  add_product(sum, -p.x, q.y);
  add_product(sum, -c.y, q.x);
  add_product(sum, c.y, p.x);
  add_product(sum, p.y, q.x);
  const V leading = approximate(sum).fraction;
  return {V(0) < leading, leading < V(0)};
}

/// Adds (twice the crossing's value - low - high)(b - a).
template <class V>
void add_excess(ExactSum<V>& sum, const Crossing<V>& c, const V& low, const V& high) {
  add_product(sum, c.p, c.b, 1);
  add_product(sum, -c.p, c.k, 1);
  add_product(sum, c.q, c.k, 1);
  add_product(sum, -c.q, c.a, 1);
  for (const V& v : {low, high}) {
    add_product(sum, -v, c.b);
    add_product(sum, v, c.a);
  }
}

/// The sign of the crossing's value minus the mean of `low` and `high` (theorem
/// compare_crossing_right).
template <class V>
IntegerOf<V> compare_crossing(const Crossing<V>& c, const V& low, const V& high) {
  ExactSum<V> sum;
  add_excess(sum, c, low, high);
  const V leading = approximate(sum).fraction;
  if (leading == V(0)) return 0;
  return differ(c.a < c.b, leading < V(0)) ? 1 : -1;
}

/// Only a guess: nothing rests on how near it is.
template <class V>
V rough_cross(const Crossing<V>& c) {
  ExactSum<V> doubled_run;
  add_product(doubled_run, c.b, V(2));
  add_product(doubled_run, -c.a, V(2));
  ExactSum<V> doubled_numerator;
  add_excess(doubled_numerator, c, V(0), V(0));
  const auto above = approximate(doubled_numerator);
  const auto below = approximate(doubled_run);
  return scaled(above.fraction / below.fraction, above.exponent - below.exponent);
}

inline constexpr std::uint64_t sign_bit = 1ULL << 63;

/// Numbers the doubles in order, with both zeros at 0. Even ranks have even significands.
template <class V>
IntegerOf<V> rank_of(const V& v) {
  const auto size = as_integer(bits_of(v) % sign_bit);
  return bits_of(v) >> 63 == 0 ? size : -size;
}

template <class Rank>
auto at_rank(const Rank& rank) {
  return from_bits(rank < 0 ? as_word(-rank) + sign_bit : as_word(rank));
}

/// The ranks that the rounded crossing may still have.
template <class Rank>
struct Search {
  Rank low, high;
};

/// Keeps the ranks up to `rank`, or those above it.
template <class V, class Rank>
void probe(Search<Rank>& search, const Crossing<V>& c, const Rank& rank) {
  if (rank < search.low || search.high <= rank) return;
  const Rank next = rank + 1;
  const V below = at_rank(rank);
  const auto sign = compare_crossing(c, below, at_rank(next));
  if (0 < sign || (sign == 0 && rank % 2 != 0)) {
    search.low = next;
  } else {
    search.high = rank;
  }
}

/// The crossing's value, rounded to nearest even (theorem exact_cross_right).
template <class V>
V exact_cross(const Crossing<V>& c) {
  // A bisection, which the guess only makes short.
  const auto from = rank_of(c.p);
  const auto to = rank_of(c.q);
  Search<IntegerOf<V>> search{lesser(from, to), larger(from, to)};
  const auto guess = lesser(larger(rank_of(rough_cross(c)), search.low), search.high);
  for (const int offset : {0, -1, 1, -2, 4, -5}) probe(search, c, guess + offset);
  Machine<V>::repeat_while([&] { return search.low < search.high; },
                           [&] { probe(search, c, (search.low >> 1) + (search.high >> 1)); });
  return at_rank(search.low);
}

extern template Sign<bool> exact_side(const Point<double>&, const Point<double>&,
                                      const Point<double>&);
extern template std::int64_t compare_crossing(const Crossing<double>&, const double&,
                                              const double&);
extern template double exact_cross(const Crossing<double>&);

}  // namespace clipcheck::detail
