// A cosine and a sine are whole multiples of 2^-places, and all that follows from them is exact.
#include "base/types.hpp"
#include "reference/convex_truth.hpp"
#include "reference/rational_cuts.hpp"

namespace clipcheck {
namespace {

constexpr int places = 128;

/// π has so many, so that taking out 2^30 right angles leaves `places` that are right.
constexpr int places_of_pi = places + 64;

/// A series has under 40 terms, each off by under 2 units, so a cosine or sine is off by under
/// 2^-121. That moves a side by under 2^-119 of its box's width plus height. The area changes by
/// less than that times the perimeters, and so by under 2^-110 of the square of the sum of the
/// sizes.
constexpr int sure_places = 110;

/// By Machin's formula: π/4 = 4 atan(1/5) - atan(1/239).
const Integer& quarter_of_pi() {
  const auto atan_of_inverse = [](int n) {
    Integer sum;
    Integer power = (Integer(1) << places_of_pi) / n;
    for (int k = 1; power != 0; k += 2, power /= -n * n) sum += power / k;
    return sum;
  };
  static const Integer value = 4 * atan_of_inverse(5) - atan_of_inverse(239);
  return value;
}

struct Turn {
  Integer cos = Integer(1) << places, sin = 0;
  bool is_exact = true;
};

Turn turn_of(double angle, const ConvexTerms& terms) {
  const Homogeneous whole = made_whole(1, std::array{std::fabs(angle)});
  const bool in_degrees = terms.angle == AngleUnit::degrees;
  const Integer right_angle = in_degrees ? 90 * whole[0] : 2 * quarter_of_pi();
  Integer quarters;
  Integer rest;
  divide_qr(in_degrees ? whole[1] : (whole[1] << places_of_pi) / whole[0], right_angle, quarters,
            rest);
  Turn turn{.is_exact = angle == 0 || (in_degrees && rest == 0)};
  if (in_degrees) rest = rest * 2 * quarter_of_pi() / right_angle;
  rest >>= places_of_pi - places;
  Integer term = rest;
  for (int k = 1; term != 0; ++k) {
    Integer& sum = k % 2 == 1 ? turn.sin : turn.cos;
    k / 2 % 2 == 0 ? sum += term : sum -= term;
    ((term *= rest) >>= places) /= k + 1;
  }
  for (int left = (quarters % 4).convert_to<int>(); left > 0; --left)
    turn.cos = -std::exchange(turn.sin, turn.cos);
  if ((angle < 0) != terms.clockwise) turn.sin = -turn.sin;
  return turn;
}

/// A numerator and a positive denominator, which need not be in lowest terms.
struct Fraction {
  Integer above, below;
};

Fraction area_within(const std::vector<Homogeneous>& corners) {
  Fraction area{0, 1};
  for (std::size_t i = 0; i < corners.size() && corners.size() > 2; ++i) {
    const Homogeneous& a = corners[i];
    const Homogeneous& b = corners[(i + 1) % corners.size()];
    const Integer weight = a[0] * b[0];
    area = {area.above * weight + (a[1] * b[2] - a[2] * b[1]) * area.below, area.below * weight};
  }
  return {area.above, 2 * area.below};
}

}  // namespace

BoxesTruth rational_boxes(const BoxesView& c, Type type) {
  const Homogeneous all =
      made_whole(1, std::array{c.a[0], c.a[1], c.a[2], c.a[3], c.b[0], c.b[1], c.b[2], c.b[3]});
  const std::span a(&all[1], 4);
  const std::span b(&all[5], 4);
  const Integer smaller = std::min(a[2] * a[3], b[2] * b[3]);
  if (smaller == 0) return {};
  const Turn of_a = turn_of(c.a[4], c.terms);
  const Turn of_b = turn_of(c.b[4], c.terms);

  // Lengths are in units of 1 / all[0], and the origin is b's centre.
  std::vector<Homogeneous> corners;
  for (const auto& [along, across] : {std::pair(1, 1), {-1, 1}, {-1, -1}, {1, -1}}) {
    const Integer x = along * a[2];
    const Integer y = across * a[3];
    corners.push_back({Integer(2) << places,
                       ((a[0] - b[0]) << (places + 1)) + x * of_a.cos - y * of_a.sin,
                       ((a[1] - b[1]) << (places + 1)) + x * of_a.sin + y * of_a.cos});
  }
  for (const int way : {2, -2}) {
    cut_corners(corners, {b[2] << places, way * of_b.cos, way * of_b.sin});
    cut_corners(corners, {b[3] << places, -way * of_b.sin, way * of_b.cos});
  }

  // From here on, areas are in units of 1 / `below`.
  auto [area, below] = area_within(corners);
  const Integer sizes = a[2] + a[3] + b[2] + b[3];
  const Integer doubt = of_a.is_exact && of_b.is_exact ? 0 : sizes * sizes * below;
  area <<= sure_places;
  below <<= sure_places;
  const Integer whole = smaller * below;
  const Integer least = std::max<Integer>(area - doubt, 0);
  const Integer most = std::min<Integer>(area + doubt, whole);
  // Boxes that touch, and a box within another, are far likelier than those that nearly do.
  if (least == 0 || most == whole) area = whole - area < area ? most : least;

  const Integer both = (a[2] * a[3] + b[2] * b[3]) * below;
  const int unit = -2 * static_cast<int>(msb(all[0]));
  const auto overlap = [&, &below = below](const Integer& v) {
    const double rounded = round_quotient(v, below, unit, type);
    return rounded > magnitudes(type).greatest ? HUGE_VAL : rounded;
  };
  const auto iou = [&](const Integer& v) { return round_quotient(v, both - v, 0, type); };
  const int size = area == 0 ? 0 : static_cast<int>(msb(area)) - static_cast<int>(msb(below));
  return {{overlap(least), overlap(area), overlap(most)},
          {iou(least), iou(area), iou(most)},
          ldexp(Extended(round_quotient(area, below, -size, Type::f64)), size + unit),
          corners.size()};
}

}  // namespace clipcheck
