// What an oracle knows about a convex polygon or a segment against half-spaces, and about two
// rotated boxes.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/extended.hpp"
#include "clipcheck/case.hpp"

namespace clipcheck {

/// The points p with normal · p + offset >= 0. Any further coordinates of p play no part.
struct HalfSpace {
  std::array<double, 4> normal;
  double offset = 0;
};

/// Two points, any three, or the vertices of a convex polygon that lies exactly in one plane.
struct ConvexView {
  std::span<const double> points;
  std::size_t axes;
  std::vector<HalfSpace> half_spaces = {};
  /// A convex polygon in the plane, counter-clockwise. Each side bounds one more half-space.
  std::span<const double> window = {};

  // NOLINTNEXTLINE(*.DivideZero): a point has at least two axes.
  [[nodiscard]] std::size_t count() const { return points.size() / axes; }
  [[nodiscard]] std::span<const double> point(std::size_t i) const {
    return points.subspan(i * axes, axes);
  }
};

struct ConvexTruth {
  /// Those of the intersection, rounded. They run as the input does, from any one of a polygon's.
  /// One corner is a point, and two are a segment.
  std::vector<double> corners = {};
  /// Bit i says that all of the intersection is on the border of half-space i. The last bit stands
  /// for all the later ones too.
  std::uint64_t borders = 0;

  void add_border(std::size_t i) { borders |= std::uint64_t{1} << std::min<std::size_t>(i, 63); }
};

/// Exact. By Sutherland and Hodgman's method, on Boost.Multiprecision integers in homogeneous
/// coordinates.
ConvexTruth rational_convex(const ConvexView& c, Type type);

/// Exact. By meeting each two borders in barycentric coordinates, with CGAL's kernel and numbers.
ConvexTruth cgal_convex(const ConvexView& c, Type type);

/// CGAL's own test of a triangle against a closed box. Nothing if the triangle has no area.
std::optional<bool> cgal_triangle_meets(std::span<const double> triangle,
                                        std::span<const double> box);

/// Whether the point is in each half-space, exactly.
bool rational_holds(const ConvexView& c, std::span<const double> point);

/// Whether the points lie exactly in one plane. On the two axes `seen` they are not on one line.
bool are_coplanar(const ConvexView& c, std::array<std::size_t, 2> seen);

/// Each is cx, cy, width, height and angle.
struct BoxesView {
  std::span<const double> a, b;
  ConvexTerms terms;
};

/// The ends of an interval that holds the true value, and a value within it, each rounded.
struct Enclosure {
  double least = 0, value = 0, most = 0;

  [[nodiscard]] bool holds(double v) const { return least <= v && v <= most; }
};

/// If both angles are whole right angles, an enclosure is one number. Otherwise that of the area is
/// some 2^-108 of the square of the sum of the sizes wide, before it is rounded.
struct BoxesTruth {
  Enclosure overlap = {}, iou = {};
  Extended area = 0;        ///< To 53 bits, whatever the type. Rational oracle only.
  std::size_t corners = 0;  ///< Of the intersection. Rational oracle only.
};

/// Its sines are from Taylor's series, on integers.
BoxesTruth rational_boxes(const BoxesView& c, Type type);

/// Its sines are MPFR's.
BoxesTruth cgal_boxes(const BoxesView& c, Type type);

}  // namespace clipcheck
