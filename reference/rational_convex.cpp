#include <bit>

#include "reference/convex_truth.hpp"
#include "reference/rational_cuts.hpp"

namespace clipcheck {
namespace {

/// A cut of a cut edge has the bits of both ends, unless their common factor is taken out. That
/// costs more than it saves until they have this many.
constexpr std::size_t bits_before_reducing = 1500;

Homogeneous crossing_of(const Homogeneous& a, const Integer& at_a, const Homogeneous& b,
                        const Integer& at_b) {
  Homogeneous point(a.size());
  for (std::size_t k = 0; k < a.size(); ++k) {
    point[k] = at_a * b[k];
    mpz_submul(point[k].backend().data(), at_b.backend().data(), a[k].backend().data());
    if (at_a < 0) point[k].backend().negate();
  }
  if (msb(point[0]) < bits_before_reducing) return point;
  Integer factor = 0;
  for (const Integer& v : point) factor = gcd(factor, v);
  for (Integer& v : point) v /= factor;
  return point;
}

/// What is left of the line from a to b, where only two of their numbers count.
Homogeneous left_of(const Homogeneous& a, const Homogeneous& b, std::size_t x = 1,
                    std::size_t y = 2) {
  Homogeneous side(std::max(x, y) + 1);
  side[0] = a[x] * b[y] - a[y] * b[x];
  side[x] = a[y] * b[0] - a[0] * b[y];
  side[y] = a[0] * b[x] - a[x] * b[0];
  return side;
}

bool are_on_one_line(const Homogeneous& a, const Homogeneous& b, const Homogeneous& c) {
  for (std::size_t y = 2; y < a.size(); ++y) {
    for (std::size_t x = 1; x < y; ++x) {
      if (side_of(left_of(a, b, x, y), c) != 0) return false;
    }
  }
  return true;
}

std::vector<Homogeneous> whole_points(const ConvexView& c) {
  std::vector<Homogeneous> points(c.count());
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = made_whole(1, c.point(i));
  return points;
}

std::vector<Homogeneous> corners_of_input(const ConvexView& c) {
  std::vector<Homogeneous> all = whole_points(c);
  const std::size_t n = all.size();
  std::vector<Homogeneous> corners;
  for (std::size_t i = 0; i < (n == 3 ? 1 : n) && n > 2; ++i) {
    if (are_on_one_line(all[(i + n - 1) % n], all[i], all[(i + 1) % n])) continue;
    if (n == 3) return all;
    corners.push_back(all[i]);
  }
  if (!corners.empty()) return corners;
  const auto comes_first = [&](std::size_t i, std::size_t j) {
    return std::lexicographical_compare(c.point(i).begin(), c.point(i).end(), c.point(j).begin(),
                                        c.point(j).end());
  };
  std::size_t least = 0;
  std::size_t most = 0;
  for (std::size_t i = 1; i < n; ++i) {
    if (comes_first(i, least)) least = i;
    if (comes_first(most, i)) most = i;
  }
  if (least == most) return {all[0]};
  return {all[std::min(least, most)], all[std::max(least, most)]};
}

std::vector<Homogeneous> whole_half_spaces(const ConvexView& c) {
  std::vector<Homogeneous> all;
  for (const HalfSpace& one : c.half_spaces) {
    all.push_back(
        made_whole(one.offset, std::span(one.normal).first(std::min(c.axes, one.normal.size()))));
  }
  const std::vector<Homogeneous> window = whole_points({c.window, 2});
  for (std::size_t i = 0; i < window.size(); ++i)
    all.push_back(left_of(window[i], window[(i + 1) % window.size()]));
  return all;
}

}  // namespace

Homogeneous made_whole(double first, std::span<const double> rest) {
  struct Split {
    std::int64_t odd;
    int exponent;
  };
  boost::container::small_vector<Split, 8> parts;
  int least = INT_MAX;
  for (std::size_t i = 0; i <= rest.size(); ++i) {
    int exponent = 0;
    const auto digits =
        static_cast<std::int64_t>(std::frexp(i == 0 ? first : rest[i - 1], &exponent) * 0x1p53);
    const int zeros = digits == 0 ? 0 : std::countr_zero(static_cast<std::uint64_t>(digits));
    parts.push_back({digits >> zeros, exponent + zeros});
    if (digits != 0) least = std::min(least, exponent + zeros);
  }
  Homogeneous whole(parts.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i].odd != 0) (whole[i] = parts[i].odd) <<= parts[i].exponent - least;
  }
  return whole;
}

Integer side_of(const Homogeneous& half_space, const Homogeneous& point) {
  Integer sum;
  for (std::size_t k = 0; k < half_space.size(); ++k)
    mpz_addmul(sum.backend().data(), half_space[k].backend().data(), point[k].backend().data());
  return sum;
}

void cut_corners(std::vector<Homogeneous>& corners, const Homogeneous& half_space) {
  const std::size_t n = corners.size();
  boost::container::small_vector<Integer, 10> sides;
  for (const Homogeneous& corner : corners) sides.push_back(side_of(half_space, corner));
  if (std::all_of(sides.begin(), sides.end(), [](const Integer& v) { return v >= 0; })) return;
  std::vector<Homogeneous> kept;
  kept.reserve(n + 1);
  for (std::size_t i = 0; i < n; ++i) {
    const std::size_t next = (i + 1) % n;
    if (sides[i] >= 0) kept.push_back(corners[i]);
    const bool is_an_edge = n > 2 || i == 0;
    if (is_an_edge && sides[i].sign() * sides[next].sign() < 0)
      kept.push_back(crossing_of(corners[i], sides[i], corners[next], sides[next]));
  }
  corners = std::move(kept);
}

ConvexTruth rational_convex(const ConvexView& c, Type type) {
  std::vector<Homogeneous> corners = corners_of_input(c);
  const std::vector<Homogeneous> half_spaces = whole_half_spaces(c);
  for (const Homogeneous& half_space : half_spaces) cut_corners(corners, half_space);
  ConvexTruth truth;
  for (const Homogeneous& corner : corners) {
    for (std::size_t k = 1; k < corner.size(); ++k)
      truth.corners.push_back(round_quotient(corner[k], corner[0], 0, type));
  }
  for (std::size_t i = 0; i < half_spaces.size() && !corners.empty(); ++i) {
    const auto is_on_it = [&](const Homogeneous& p) { return side_of(half_spaces[i], p) == 0; };
    if (std::all_of(corners.begin(), corners.end(), is_on_it)) truth.add_border(i);
  }
  return truth;
}

bool rational_holds(const ConvexView& c, std::span<const double> point) {
  const Homogeneous whole = made_whole(1, point);
  const std::vector<Homogeneous> all = whole_half_spaces(c);
  return std::all_of(all.begin(), all.end(),
                     [&](const Homogeneous& one) { return side_of(one, whole) >= 0; });
}

bool are_coplanar(const ConvexView& c, std::array<std::size_t, 2> seen) {
  const std::vector<Homogeneous> points = whole_points(c);
  const auto side = [&](std::size_t i, std::size_t j) {
    return left_of(points[i], points[j], seen[0] + 1, seen[1] + 1);
  };
  std::size_t third = 2;
  while (side_of(side(0, 1), points.at(third)) == 0) ++third;
  const std::array opposite{side(1, third), side(third, 0), side(0, 1)};
  const Integer whole = side_of(opposite[2], points[third]);
  // Cramer's rule gives each point from those three, on the axes seen. It must hold on all.
  for (const Homogeneous& p : points) {
    const std::array shares{side_of(opposite[0], p), side_of(opposite[1], p),
                            side_of(opposite[2], p)};
    for (std::size_t k = 1; k < p.size(); ++k) {
      if (whole * p[k] !=
          shares[0] * points[0][k] + shares[1] * points[1][k] + shares[2] * points[third][k])
        return false;
    }
  }
  return true;
}

}  // namespace clipcheck
