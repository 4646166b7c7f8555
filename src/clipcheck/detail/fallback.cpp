#include "clipcheck/detail/fallback.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "clipcheck/detail/exact_sum.hpp"

namespace clipcheck::detail {
namespace {

/// Numbers the doubles in order, with both zeros at 0. Even ranks have even significands.
std::int64_t rank_of(double v) {
  const auto size = std::bit_cast<std::int64_t>(std::fabs(v));
  return std::signbit(v) ? -size : size;
}

double at_rank(std::int64_t rank) {
  return rank < 0 ? -std::bit_cast<double>(-rank) : std::bit_cast<double>(rank);
}

double rough_cross(const Crossing<double>& c) {
  ExactSum doubled_run;
  doubled_run.add(c.b, 2);
  doubled_run.add(c.a, -2);
  ExactSum doubled_numerator;
  add_excess(doubled_numerator, c, 0.0, 0.0);
  const auto above = doubled_numerator.approximate();
  const auto below = doubled_run.approximate();
  return std::ldexp(above.fraction / below.fraction, above.exponent - below.exponent);
}

}  // namespace

Sign<bool> exact_side(const Point<double>& p, const Point<double>& q, const Point<double>& c) {
  ExactSum sum;
  add_determinant(sum, p, q, c);
  const int sign = sum.sign();
  return {sign > 0, sign < 0};
}

int compare_crossing(const Crossing<double>& c, double low, double high) {
  ExactSum sum;
  add_excess(sum, c, low, high);
  return c.a < c.b ? sum.sign() : -sum.sign();
}

double exact_cross(const Crossing<double>& c) {
  // A bisection, which the guess only makes short.
  Search<std::int64_t> search{std::min(rank_of(c.p), rank_of(c.q)),
                              std::max(rank_of(c.p), rank_of(c.q))};
  const auto side = [&](std::int64_t rank) {
    return compare_crossing(c, at_rank(rank), at_rank(rank + 1));
  };
  const std::int64_t guess = std::clamp(rank_of(rough_cross(c)), search.low, search.high);
  for (const int offset : {0, -1, 1, -2, 4, -5}) search.probe(guess + offset, side);
  while (search.low < search.high) search.probe(search.middle(), side);
  return at_rank(search.low);
}

}  // namespace clipcheck::detail
