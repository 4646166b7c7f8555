#include "shapes/plane/orientation.hpp"

#include <cmath>

#include "base/extended.hpp"
#include "reference/rational.hpp"

namespace clipcheck {
namespace {

template <class T>
std::pair<T, T> products(const Point<T>& a, const Point<T>& b, const Point<T>& c) {
  return {(b.x - a.x) * (c.y - a.y), (b.y - a.y) * (c.x - a.x)};
}

template <class T>
int compare_products(const std::pair<T, T>& p) {
  return int{p.second < p.first} - int{p.first < p.second};
}

/// Differences of such numbers have at most 32 bits, so Extended multiplies them exactly.
bool is_small_whole(const Point<double>& p) {
  const auto holds = [](double v) { return std::fabs(v) <= 0x1p31 && v == std::trunc(v); };
  return holds(p.x) && holds(p.y);
}

}  // namespace

int orientation(const Point<double>& a, const Point<double>& b, const Point<double>& c) {
  if (b == c) return 0;
  const auto near = products(convert<Extended>(a), convert<Extended>(b), convert<Extended>(c));
  // Each product has three roundings of at most 2^-64, and is 0 only if it is exactly 0.
  if (fabs(near.first - near.second) >= 0x1p-61 * fabs(near.first) ||
      (is_small_whole(a) && is_small_whole(b) && is_small_whole(c))) {
    return compare_products(near);
  }
  return compare_products(
      products(convert<Rational>(a), convert<Rational>(b), convert<Rational>(c)));
}

}  // namespace clipcheck
