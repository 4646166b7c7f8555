// The families of cases. Each draws a sketch, which `make_case` rounds and checks.
#pragma once

#include "shapes/convex/boxes.hpp"
#include "shapes/convex/task.hpp"
#include "task/draw.hpp"

namespace clipcheck::convex {

using Polygon = std::vector<Point<double>>;

/// What a family has to go on.
struct Order {
  Draw& draw;
  std::uint64_t index;
  Setting setting;
  const Contract& contract;

  /// 2^-k for some k from `least` up to a little past the type's precision, with either sign.
  [[nodiscard]] double small(int least = 6) const {
    return draw.with_exponent(-draw.precision() - 1, -least);
  }

  /// In [0, 1], and often 0, 1 or a half.
  [[nodiscard]] double share() const {
    return draw.chance(2) ? draw.between(0, 2) / 2.0 : std::fabs(draw.signed_unit());
  }

  /// A distance from the origin for a figure of that size. At the most, the figure keeps over a
  /// third of the type's bits.
  [[nodiscard]] double far_from(double size) const {
    const double power = Draw::power(draw.between(4, draw.precision() / 2 + 2));
    return std::rint(draw.signed_unit() * power) * size;
  }
};

struct Sketcher {
  std::string_view name;
  Rows (*make)(const Order& order);  ///< It need not be valid, or fit the type.
  Range needs = Range::ordinary;
};

// Each table has a family `uniform`, of the sizes that a screen has.
std::span<const Sketcher> window_families();
std::span<const Sketcher> plane_families();
std::span<const Sketcher> frustum_families();
std::span<const Sketcher> hit_families();
std::span<const Sketcher> box_families(bool with_flat_ones);
/// For `plane` and `frustum` under --shapes convex or rectangle.
std::span<const Sketcher> lattice_families();

std::span<const Sketcher> families_of(const Setting& setting, const Contract& contract);

Rows make_case(const Shape& shape, std::string_view family, const Order& order);

/// Counter-clockwise, without straight vertices, of the points as the draw's type has them.
Polygon hull_of(Polygon points, const Draw& draw);

std::vector<double> flattened(const Polygon& points);
Polygon polygon_of(Row numbers);

}  // namespace clipcheck::convex
