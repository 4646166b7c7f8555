// A point of a plane is a triple of weights, and so is a line in it. The corners of a convex set
// are the meets of two of its lines that are on the inner side of all the others.
#include <CGAL/Gmpq.h>
#include <CGAL/Intersections_3/Iso_cuboid_3_Triangle_3.h>
#include <CGAL/Mpzf.h>
#include <CGAL/Simple_cartesian.h>

#include "reference/cgal_rounding.hpp"
#include "reference/convex_truth.hpp"

namespace clipcheck {
namespace {

// Mpzf adds and multiplies exactly, and far faster than a fraction. Some platforms lack it, and the
// static analyser cannot follow how it frees its memory.
#if defined(CGAL_HAS_MPZF) && !defined(__clang_analyzer__)
using RingNumber = CGAL::Mpzf;
#else
using RingNumber = CGAL::Gmpq;
#endif
using RingKernel = CGAL::Simple_cartesian<RingNumber>;
using Weights = RingKernel::Vector_3;

/// Each has a positive product with `finite`. They turn as the three unit triples do.
std::vector<Weights> meets_within(const std::vector<Weights>& lines, const Weights& finite) {
  std::vector<Weights> found;
  std::size_t refuting = 0;  // The line that ruled out the last meet is asked first.
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Weights meet = CGAL::cross_product(lines[i], lines[j]);
      const CGAL::Sign way = CGAL::sign(meet * finite);
      std::size_t passed = 0;
      for (; way != CGAL::ZERO && passed < lines.size(); ++passed, ++refuting) {
        const std::size_t k = refuting % lines.size();
        if (k != i && k != j && CGAL::sign(lines[k] * meet) == -way) break;
      }
      const auto is_same = [&](const Weights& other) {
        return CGAL::cross_product(meet, other) == CGAL::NULL_VECTOR;
      };
      if (passed == lines.size() && std::none_of(found.begin(), found.end(), is_same))
        found.push_back(way == CGAL::POSITIVE ? meet : -meet);
    }
  }
  if (found.size() < 3) return found;
  std::sort(found.begin() + 1, found.end(), [&](const Weights& a, const Weights& b) {
    return CGAL::orientation(found[0], a, b) == CGAL::POSITIVE;
  });
  return found;
}

CGAL::Gmpq quotient(const RingNumber& above, const RingNumber& below) {
  return CGAL::Gmpq(above) / CGAL::Gmpq(below);
}

/// Barycentric coordinates on three of the points, or on fewer if all are on one line.
class Frame {
 public:
  explicit Frame(const ConvexView& c) : c_(c) {
    for (std::size_t third = 2; third < c.count(); ++third) {
      for (std::size_t y = 1; y < c.axes; ++y) {
        for (std::size_t x = 0; x < y; ++x) {
          const auto at = [&](std::size_t i) { return seen(c.point(i), x, y); };
          const CGAL::Orientation turn = CGAL::orientation(at(0), at(1), at(third));
          if (turn == CGAL::COLLINEAR) continue;
          base_ = {0, 1, third};
          edges = turn == CGAL::LEFT_TURN ? sides_of(c, x, y) : sides_of(c, y, x);
          return;
        }
      }
    }
    take_ends();
  }

  [[nodiscard]] Weights line_of(const HalfSpace& half_space) const {
    return at_base([&](std::span<const double> p) {
      RingNumber sum(half_space.offset);
      for (std::size_t k = 0; k < half_space.normal.size(); ++k) {
        if (half_space.normal[k] != 0) sum += RingNumber(half_space.normal[k]) * RingNumber(p[k]);
      }
      return sum;
    });
  }

  /// Those of a polygon that runs counter-clockwise on the two axes.
  [[nodiscard]] std::vector<Weights> sides_of(const ConvexView& polygon, std::size_t x,
                                              std::size_t y) const {
    std::vector<Weights> lines;
    for (std::size_t i = 0; i < polygon.count(); ++i) {
      const RingKernel::Line_2 side(seen(polygon.point(i), x, y),
                                    seen(polygon.point((i + 1) % polygon.count()), x, y));
      lines.push_back(at_base([&](std::span<const double> p) {
        return side.a() * RingNumber(p[x]) + side.b() * RingNumber(p[y]) + side.c();
      }));
    }
    return lines;
  }

  [[nodiscard]] double coordinate(const Weights& weights, std::size_t axis, Type type) const {
    const Weights values = at_base([&](std::span<const double> p) { return RingNumber(p[axis]); });
    return round_to_type(quotient(weights * values, weights * Weights(1, 1, 1)), type);
  }

  std::vector<Weights> edges;  ///< They bound the input.

 private:
  static RingKernel::Point_2 seen(std::span<const double> p, std::size_t x, std::size_t y) {
    return {p[x], p[y]};
  }

  template <class Value>
  [[nodiscard]] Weights at_base(const Value& value) const {
    return {value(c_.point(base_[0])), value(c_.point(base_[1])), value(c_.point(base_[2]))};
  }

  /// The ends are the two points that are farthest apart. Only they have any weight.
  void take_ends() {
    RingNumber longest(0);
    for (std::size_t j = 1; j < c_.count(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        RingNumber length(0);
        for (std::size_t k = 0; k < c_.axes; ++k)
          length += CGAL::square(RingNumber(c_.point(i)[k]) - RingNumber(c_.point(j)[k]));
        if (length <= longest) continue;
        longest = length;
        base_ = {i, j, i};
      }
    }
    edges = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, -1}};
    if (CGAL::is_zero(longest)) edges.emplace_back(0, -1, 0);
  }

  const ConvexView& c_;
  std::array<std::size_t, 3> base_{};
};

/// The cosine and the sine, to 2^-150.
struct Heading {
  Heading(double angle, const ConvexTerms& terms) {
    if (terms.clockwise) angle = -angle;
    int quarters = 0;
    const bool in_degrees = terms.angle == AngleUnit::degrees;
    if (in_degrees) angle = std::remquo(angle, 90.0, &quarters);
    is_exact = angle == 0;
    constexpr int precision = 192;
    MPFR_DECL_INIT(radians, precision);
    MPFR_DECL_INIT(cosine, precision);
    MPFR_DECL_INIT(sine, precision);
    mpfr_set_d(radians, angle, MPFR_RNDN);
    if (in_degrees) {
      mpfr_const_pi(sine, MPFR_RNDN);
      mpfr_mul(radians, radians, sine, MPFR_RNDN);
      mpfr_div_ui(radians, radians, 180, MPFR_RNDN);
    }
    mpfr_sin_cos(sine, cosine, radians, MPFR_RNDN);
    along = {sum_of_doubles(cosine), sum_of_doubles(sine)};
    for (quarters &= 3; quarters > 0; --quarters) along = along.perpendicular(CGAL::LEFT_TURN);
  }

  static RingNumber sum_of_doubles(mpfr_ptr v) {
    RingNumber sum(0);
    for (int i = 0; i < 3; ++i) {
      const double part = mpfr_get_d(v, MPFR_RNDN);
      sum += RingNumber(part);
      mpfr_sub_d(v, v, part, MPFR_RNDN);
    }
    return sum;
  }

  RingKernel::Vector_2 along;
  bool is_exact;
};

}  // namespace

ConvexTruth cgal_convex(const ConvexView& c, Type type) {
  const Frame frame(c);
  std::vector<Weights> borders;
  for (const HalfSpace& half_space : c.half_spaces) borders.push_back(frame.line_of(half_space));
  for (const Weights& side : frame.sides_of({c.window, 2}, 0, 1)) borders.push_back(side);
  std::vector<Weights> lines = frame.edges;
  lines.insert(lines.end(), borders.begin(), borders.end());
  const Weights each(1, 1, 1);
  std::vector<Weights> corners = meets_within(lines, each);
  if (corners.size() == 2 &&
      corners[0].y() * (corners[1] * each) > corners[1].y() * (corners[0] * each))
    std::swap(corners[0], corners[1]);
  ConvexTruth truth;
  for (const Weights& corner : corners) {
    for (std::size_t axis = 0; axis < c.axes; ++axis)
      truth.corners.push_back(frame.coordinate(corner, axis, type));
  }
  for (std::size_t i = 0; i < borders.size() && !corners.empty(); ++i) {
    const auto is_off = [&](const Weights& corner) { return !CGAL::is_zero(borders[i] * corner); };
    if (std::none_of(corners.begin(), corners.end(), is_off)) truth.add_border(i);
  }
  return truth;
}

std::optional<bool> cgal_triangle_meets(std::span<const double> triangle,
                                        std::span<const double> box) {
  using Space = CGAL::Simple_cartesian<CGAL::Gmpq>;
  const auto at = [](std::span<const double> v, std::size_t i) {
    return Space::Point_3(v[3 * i], v[3 * i + 1], v[3 * i + 2]);
  };
  const Space::Triangle_3 shape(at(triangle, 0), at(triangle, 1), at(triangle, 2));
  if (shape.is_degenerate()) return std::nullopt;
  return CGAL::do_intersect(shape, Space::Iso_cuboid_3(at(box, 0), at(box, 1), 0));
}

BoxesTruth cgal_boxes(const BoxesView& c, Type type) {
  if (std::min({c.a[2], c.a[3], c.b[2], c.b[3]}) == 0) return {};
  std::vector<Weights> lines;
  bool is_exact = true;
  RingNumber sizes(0);
  for (const std::span<const double> box : {c.a, c.b}) {
    auto [normal, is_right_angle] = Heading(box[4], c.terms);
    is_exact = is_exact && is_right_angle;
    const RingKernel::Vector_2 centre(box[0], box[1]);
    for (std::size_t side = 0; side < 4; ++side) {
      const RingNumber half = RingNumber(box[2 + side % 2]) * RingNumber(0.5);
      lines.emplace_back(normal.x(), normal.y(), half - normal * centre);
      normal = normal.perpendicular(CGAL::LEFT_TURN);
      sizes += half;
    }
  }
  const std::vector<Weights> corners = meets_within(lines, {0, 0, 1});
  RingNumber above(0);
  RingNumber below(1);
  for (std::size_t i = 2; i < corners.size(); ++i) {
    const RingNumber weight = corners[i - 1].z() * corners[i].z();
    above = above * weight + below * CGAL::determinant(corners[0], corners[i - 1], corners[i]);
    below *= weight;
  }
  const CGAL::Gmpq area =
      corners.empty() ? 0 : quotient(above, below * corners[0].z() * RingNumber(2));
  const CGAL::Gmpq of_a(RingNumber(c.a[2]) * RingNumber(c.a[3]));
  const CGAL::Gmpq of_b(RingNumber(c.b[2]) * RingNumber(c.b[3]));
  // This is wide enough to hold the other oracle's value too.
  const CGAL::Gmpq doubt(sizes * sizes * RingNumber(is_exact ? 0 : 0x1p-108));
  std::array<Enclosure, 2> found;
  for (const auto& [end, way] :
       {std::pair(&Enclosure::least, -1), {&Enclosure::value, 0}, {&Enclosure::most, 1}}) {
    const CGAL::Gmpq v = std::clamp(area + way * doubt, CGAL::Gmpq(0), std::min(of_a, of_b));
    found[0].*end = round_to_type(v, type);
    found[1].*end = round_to_type(v / (of_a + of_b - v), type);
  }
  return {found[0], found[1]};
}

}  // namespace clipcheck
