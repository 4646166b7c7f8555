// A triangle in space, and a plane that is built from it.
#include "shapes/convex/space.hpp"

namespace clipcheck::convex {
namespace {

/// Small whole numbers, tenths or any numbers.
Triangle triangle_for_plane(Draw& draw) {
  if (draw.chance(2)) return any_triangle(draw);
  Triangle t = any_triangle(draw, 9);
  for (Vector& v : t) {
    for (double& one : v.numbers) one /= draw.scale() > 32 ? 1 : 10;
  }
  return t;
}

Vector any_normal(Draw& draw) {
  Vector normal;
  if (draw.chance(4)) {
    const int axis = draw.between(0, 2);
    normal[axis] = draw.sign();
    return normal;
  }
  if (draw.chance(3)) return any_vector(draw, 3);
  return {{draw.signed_unit(), draw.signed_unit(), draw.signed_unit()}};
}

Rows cut_anywhere(const Triangle& t, const Order& order) {
  const Vector normal = any_normal(order.draw);
  const Vector through = middle_of(t) + order.draw.signed_unit() * (t[0] - middle_of(t));
  return with_plane(rows_of(t, order), normal, through);
}

Rows uniform_plane(const Order& order) {
  order.draw.set_scale(order.draw.between(2, 8));
  const Rows points = rows_of(any_triangle(order.draw), order);
  const Vector normal = any_normal(order.draw);
  return with_plane(points, normal, 0.5 * any_vector(order.draw));
}

Rows scaled_plane(const Order& order) { return cut_anywhere(any_triangle(order.draw), order); }

Rows grid_plane(const Order& order) {
  const Rows points = rows_of(any_triangle(order.draw, 2), order);
  const Vector normal = order.draw.chance(2) ? any_normal(order.draw) : any_vector(order.draw, 1);
  return with_plane(points, normal, any_vector(order.draw, 1));
}

Rows vertex_on_plane(const Order& order) {
  const Triangle t = triangle_for_plane(order.draw);
  const Vector normal = any_normal(order.draw);
  Rows rows = with_plane(rows_of(t, order), normal, t[0]);
  if (order.draw.chance(3)) rows.values.back() = order.draw.near(rows.values.back());
  return rows;
}

Rows vertex_near_plane(const Order& order) {
  const Triangle t = triangle_for_plane(order.draw);
  const Vector normal = any_normal(order.draw);
  const Vector through = t[0] + order.small() * (t[1] - t[0]);
  return with_plane(rows_of(t, order), normal, through);
}

/// The first `count` vertices are level on one axis, so they are exactly on such a plane. Or else
/// the plane is theirs, but rounded. With `is_tilted`, they are a little off it.
template <std::size_t count, bool is_tilted>
Rows along_plane(const Order& order) {
  Draw& draw = order.draw;
  Triangle t = triangle_for_plane(draw);
  Vector normal;
  if (draw.chance(2)) {
    const std::size_t axis = draw.between(0, 2);
    for (std::size_t i = 1; i < count; ++i) t.at(i)[axis] = t[0][axis];
    normal[axis] = draw.sign();
  } else {
    const Triangle plane{t[0], t[1], count == 3 ? t[2] : triangle_for_plane(draw)[0]};
    normal = draw.sign() * normal_of(plane);
  }
  const Vector through = t[0];
  const double by = is_tilted ? order.small() * largest_magnitude((t[1] - t[0]).numbers) : 0;
  for (std::size_t i = 0; i < count; ++i) t.at(i) = t.at(i) + by * draw.between(-2, 2) * normal;
  return with_plane(rows_of(t, order), normal, through);
}

template <bool is_flat>
Rows thin_for_plane(const Order& order) {
  Triangle t = triangle_for_plane(order.draw);
  make_thin(t, order, is_flat);
  return cut_anywhere(t, order);
}

Rows far_plane(const Order& order) {
  Triangle t = any_triangle(order.draw);
  const double scale = order.draw.scale();
  const Vector by{{order.far_from(scale), order.far_from(scale), order.far_from(scale)}};
  for (Vector& v : t) v = v + by;
  return cut_anywhere(t, order);
}

Rows long_normal(const Order& order) {
  Rows rows = cut_anywhere(triangle_for_plane(order.draw), order);
  const double factor = Draw::power(order.draw.between(-10, 10));
  for (double& v : std::span(&rows.values.back() - 3, 4)) v *= factor;
  return rows;
}

constexpr Sketcher plane_table[] = {{"uniform", uniform_plane},
                                    {"any-scale", scaled_plane},
                                    {"grid", grid_plane},
                                    {"vertex-on-plane", vertex_on_plane},
                                    {"vertex-near-plane", vertex_near_plane},
                                    {"edge-on-plane", along_plane<2, false>},
                                    {"edge-near-plane", along_plane<2, true>},
                                    {"in-plane", along_plane<3, false>},
                                    {"nearly-parallel", along_plane<3, true>},
                                    {"thin", thin_for_plane<false>},
                                    {"flat", thin_for_plane<true>},
                                    {"far", far_plane},
                                    {"long-normal", long_normal}};

}  // namespace

std::span<const Sketcher> plane_families() { return plane_table; }

}  // namespace clipcheck::convex
