#include "shapes/segment/simpler.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#include "base/types.hpp"
#include "shapes/segment/symmetry.hpp"

namespace clipcheck {
namespace {

int complexity(double v) {
  const auto word = std::bit_cast<std::uint64_t>(std::fabs(v));
  const int sign = std::signbit(v) ? 1 : 0;
  if (word == 0) return sign;
  const int exponent = static_cast<int>(word >> 52) - 1023;
  const int fraction_bits = 52 - std::min(std::countr_zero(word), 52);
  const bool whole = exponent >= fraction_bits;
  if (whole && std::fabs(v) < 100) return static_cast<int>(std::fabs(v)) + sign;
  // Dearer than any case made of whole numbers below 100.
  return (whole ? 1000 : 1200) + 8 * fraction_bits + 2 * std::abs(exponent) + sign;
}

auto order_key(const Case& c) {
  return std::pair(complexity(c), std::bit_cast<std::array<std::uint64_t, 8>>(coordinates(c)));
}

double keep_bits(double v, int bits) {
  if (v == 0) return 0;
  const int shift = bits - 1 - std::ilogb(v);
  return std::ldexp(std::rint(std::ldexp(v, shift)), -shift);
}

std::vector<double> simpler_values(double v) {
  std::vector<double> values{0,
                             1,
                             -1,
                             2,
                             3,
                             -v,
                             std::floor(v),
                             std::ceil(v),
                             v / 2,
                             v * 2,
                             std::trunc(v / 2),
                             v - std::copysign(1.0, v)};
  for (const int bits : {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 40, 46, 50, 52}) {
    values.push_back(keep_bits(v, bits));
  }
  if (v != 0) {
    for (const int part : {1, 2, 8}) values.push_back(std::ldexp(v, -std::ilogb(v) / part));
  }
  return values;
}

template <class Change>
Case each_coordinate(const Case& c, const Change& change) {
  Coordinates v = coordinates(c);
  for (std::size_t i = 0; i < v.size(); ++i) v[i] = change(v[i], i);
  return to_case(v);
}

/// Each coordinate replaced by its rank on its axis, which keeps the outcome of every comparison.
Case ranked(const Case& c) {
  const Coordinates all = coordinates(c);
  return each_coordinate(c, [&](double v, std::size_t i) {
    int rank = 0;
    for (std::size_t j = i % 2; j < all.size(); j += 2) rank += all[j] < v ? 1 : 0;
    return rank;
  });
}

void add_whole_case_steps(const Case& c, std::vector<Case>& steps) {
  steps.insert(steps.end(), {ranked(c), reversed(c), transposed(c), mirrored(c),
                             transposed(mirrored(transposed(c)))});
  for (const int bits : {2, 4, 6, 8, 12, 16, 24, 32}) {
    steps.push_back(each_coordinate(c, [&](double v, auto) { return keep_bits(v, bits); }));
  }
  for (const double factor : {1.0, 0.5, 0.1, 10.0, 1000.0}) {
    steps.push_back(
        each_coordinate(c, [&](double v, auto) { return std::rint(v * factor) + 0.0; }));
  }
  const Coordinates all = coordinates(c);
  std::vector<double> factors{0.5, 2, 0x1p-8, 0x1p8, 0x1p-64, 0x1p64};
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i] == 0) continue;
    steps.push_back(i % 2 == 0 ? translated(c, -all[i], 0) : translated(c, 0, -all[i]));
    factors.push_back(std::ldexp(1.0, std::min(-std::ilogb(all[i]), 1023)));
  }
  for (const double f : factors) {
    steps.insert(steps.end(), {scaled(c, f, f), scaled(c, f, 1), scaled(c, 1, f)});
  }
  // Shortens the segment along its own line.
  const auto& [a, b] = c.segment;
  const Point<double> middle{a.x / 2 + b.x / 2, a.y / 2 + b.y / 2};
  steps.insert(steps.end(), {{{a, middle}, c.window}, {{middle, b}, c.window}});
}

void add_coordinate_steps(const Case& c, std::vector<Case>& steps) {
  const Coordinates all = coordinates(c);
  for (std::size_t i = 0; i < all.size(); ++i) {
    std::vector<double> values = simpler_values(all[i]);
    values.insert(values.end(), all.begin(), all.end());
    for (const double value : values) {
      steps.push_back(each_coordinate(c, [&](double v, auto j) { return j == i ? value : v; }));
      // Equal coordinates move together, which keeps vertical lines and contacts.
      steps.push_back(each_coordinate(
          c, [&](double v, auto j) { return j % 2 == i % 2 && v == all[i] ? value : v; }));
    }
  }
}

}  // namespace

int complexity(const Case& c) {
  int sum = 0;
  for (const double v : coordinates(c)) sum += complexity(v);
  for (const bool degenerate : {c.window.xmin == c.window.xmax, c.window.ymin == c.window.ymax,
                                c.segment.a == c.segment.b}) {
    sum += degenerate ? 12 : 0;
  }
  return sum;
}

bool simpler(const Case& a, const Case& b) { return order_key(a) < order_key(b); }

std::vector<Case> simpler_cases(const Case& c, const Contract& contract) {
  std::vector<Case> steps;
  add_whole_case_steps(c, steps);
  add_coordinate_steps(c, steps);
  const Range range = fits(c, contract.type, contract.range) ? contract.range : Range::full;
  for (Case& step : steps) step = fit(step, contract.type, range);
  std::erase_if(steps, [&](const Case& step) { return !simpler(step, c); });
  std::sort(steps.begin(), steps.end(), simpler);
  steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
  return steps;
}

}  // namespace clipcheck
