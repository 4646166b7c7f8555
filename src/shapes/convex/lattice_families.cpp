// Convex polygons in space. To lie exactly in one plane, each is made of whole multiples of two
// vectors of whole numbers, times a power of two.
#include "shapes/convex/space.hpp"

namespace clipcheck::convex {
namespace {

/// A convex polygon of whole numbers. With `sides`, it has about so many.
Polygon in_lattice(const Order& order, int reach, int sides) {
  Draw& draw = order.draw;
  if (order.contract.shapes == Shapes::rectangle) {
    const Point<double> half{1.0 * draw.between(1, reach), 1.0 * draw.between(1, reach)};
    return {half, {-half.x, half.y}, {-half.x, -half.y}, {half.x, -half.y}};
  }
  Polygon points(sides > 0 ? sides : draw.between(4, 8));
  for (int i = 0; Point<double> & p : points) {
    const double angle = 2 * std::numbers::pi * i++ / sides;
    p = sides > 0 ? Point{std::rint(reach * std::cos(angle)), std::rint(reach * std::sin(angle))}
                  : Point{1.0 * draw.between(-reach, reach), 1.0 * draw.between(-reach, reach)};
  }
  return hull_of(points, draw);
}

enum class OnPlane { nothing, vertex, polygon };

Rows lattice_case(const Order& order, int reach, double unit, OnPlane contact, int sides = 0) {
  Draw& draw = order.draw;
  const bool is_plane = order.setting.problem == Problem::plane;
  const auto direction = [&] {
    Vector v = any_vector(draw, 2);
    v[3] = is_plane ? 0 : draw.between(-1, 1);
    if (contact == OnPlane::polygon) v[2] = v[3];
    return v;
  };
  const Vector u = direction();
  Vector v = direction();
  if (order.contract.shapes == Shapes::rectangle) v = dot(u, u) * v - dot(u, v) * u;
  Vector origin = any_vector(draw, reach);
  origin[3] = is_plane ? 0 : draw.between(reach / 2, 2 * reach);
  if (contact == OnPlane::polygon && !is_plane) origin[2] = origin[3];
  const Polygon polygon = in_lattice(order, reach, sides);
  const Point<double> first = polygon.empty() ? Point{0.0, 0.0} : polygon[0];
  const Vector corner = origin + first.x * u + first.y * v;
  if (contact == OnPlane::vertex && !is_plane) origin[0] += corner[3] - corner[0];

  std::vector<Vector> slopes(order.setting.terms.carry);
  for (Vector& slope : slopes) slope = any_vector(draw, 2);
  Rows rows;
  for (const auto& [i, j] : polygon) {
    const Vector p = origin + i * u + j * v;
    for (std::size_t k = 0; k < order.setting.own_axes(); ++k) rows.values.push_back(unit * p[k]);
    for (const Vector& slope : slopes) rows.values.push_back(unit * dot(slope, {{1, i, j}}));
  }
  rows.end_row();
  if (!is_plane) return rows;
  const Vector normal = contact == OnPlane::polygon ? Vector{{0, 0, draw.sign()}}
                        : reach < 9                 ? any_vector(draw, 2)
                                                    : levelled(any_vector(draw));
  return with_plane(rows, normal, unit * (contact == OnPlane::vertex ? corner : origin));
}

constexpr Sketcher lattice_table[] = {
    {"uniform", [](const Order& order) { return lattice_case(order, 99, 1, OnPlane::nothing); }},
    {"any-scale",
     [](const Order& order) {
       return lattice_case(order, 999, order.draw.scale() / 256, OnPlane::nothing);
     }},
    {"grid", [](const Order& order) { return lattice_case(order, 2, 1, OnPlane::nothing); }},
    {"vertex-on-plane",
     [](const Order& order) { return lattice_case(order, 9, 1, OnPlane::vertex); }},
    {"in-plane", [](const Order& order) { return lattice_case(order, 9, 1, OnPlane::polygon); }},
    {"many-sides", [](const Order& order) {
       const int sides = order.draw.between(5, order.index % 32 == 0 ? 70 : 12);
       return lattice_case(order, 999, 1, OnPlane::nothing, sides);
     }}};

}  // namespace

std::span<const Sketcher> lattice_families() { return lattice_table; }

}  // namespace clipcheck::convex
