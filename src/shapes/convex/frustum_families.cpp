// Triangles in clip space.
#include "shapes/convex/space.hpp"

namespace clipcheck::convex {
namespace {

/// The point that is seen at `p`, where the frustum is the cube from -1 to 1.
Vector in_clip_space(Vector p, double w, const Order& order) {
  if (order.setting.terms.depth == Depth::zero) p[2] = (p[2] + 1) / 2;
  p[3] = 1;
  return w * p;
}

double any_w(Draw& draw) { return std::fabs(draw.value()) + draw.scale() / 16; }

Triangle in_view(const Order& order, double reach = 2) {
  Draw& draw = order.draw;
  const bool is_short = draw.chance(3);
  Triangle t;
  for (Vector& v : t) {
    Vector seen;
    for (std::size_t k = 0; k < 3; ++k)
      seen[k] = reach * (is_short ? draw.between(-4, 4) / 4.0 : draw.signed_unit());
    v = in_clip_space(seen, is_short ? 2 * draw.between(1, 4) : any_w(draw), order);
  }
  return t;
}

/// One of the six planes. The near and far ones are asked for most.
struct Side {
  explicit Side(const Order& order)
      : axis(std::min(order.draw.between(0, 3), 2)), factor(order.draw.sign()) {
    if (axis == 2 && factor < 0 && order.setting.terms.depth == Depth::zero) factor = 0;
  }

  /// `off` is a share of w.
  void put(Vector& v, double off = 0) const { v[axis] = (factor + off) * v[3]; }

  std::size_t axis;
  double factor;
};

Rows uniform_frustum(const Order& order) {
  order.draw.set_scale(order.draw.between(2, 8));
  return rows_of(in_view(order), order);
}

Rows scaled_frustum(const Order& order) {
  return rows_of(in_view(order, order.draw.chance(4) ? 1 : 3), order);
}

template <int divisor>
Rows grid_frustum(const Order& order) {
  Triangle t = any_triangle(order.draw, divisor == 1 ? 3 : 9);
  for (Vector& v : t) {
    v[3] = order.draw.between(-1, divisor == 1 ? 3 : 9);
    for (double& one : v.numbers) one /= divisor;
  }
  return rows_of(t, order);
}

/// As a camera sees a scene that goes on behind it.
Rows perspective(const Order& order) {
  Draw& draw = order.draw;
  const double nearest = draw.pick(std::array{0.01, 0.1, 1.0});
  const double farthest = draw.pick(std::array{100.0, 1000.0, 1e5});
  const double size = draw.pick(std::array{nearest * 4, 10.0, farthest * 2});
  const double start = order.setting.terms.depth == Depth::zero ? 0 : -nearest;
  Triangle t;
  for (Vector& v : t) {
    v = size * Vector{{draw.signed_unit(), draw.signed_unit(), 0, draw.signed_unit() + 0.5}};
    v[2] = start + (v[3] - nearest) * (farthest - start) / (farthest - nearest);
  }
  return rows_of(t, order);
}

/// The first `count` vertices are on one plane, or with `is_off` close to it.
template <std::size_t count, bool is_off>
Rows on_side(const Order& order) {
  Triangle t = in_view(order, 1.5);
  const Side side(order);
  const double by = is_off ? order.small() : 0;
  for (Vector& v : std::span(t).first(count)) {
    for (double& one : v.numbers) one = order.draw.fit(one);
    side.put(v, by * order.draw.between(-2, 2));
    if (is_off && order.draw.chance(2)) v[side.axis] = order.draw.near(v[side.axis]);
  }
  return rows_of(t, order);
}

/// A vertex, or the middle of an edge, is on an edge or a corner of the frustum.
Rows through_corner(const Order& order) {
  Triangle t = in_view(order);
  for (int i = order.draw.between(2, 4); i > 0; --i) Side(order).put(t[0]);
  if (order.draw.chance(2)) t[0] = 2 * t[0] - t[1];
  return rows_of(t, order);
}

Rows w_zero(const Order& order) {
  Triangle t = in_view(order);
  for (Vector& v : std::span(t).first(order.draw.pick(std::array{1, 1, 2, 3})))
    v[3] *= order.draw.chance(3) ? order.small() : 0 * order.draw.sign();
  return rows_of(t, order);
}

/// Such a vertex may seem to be in view once it is divided by its w.
Rows w_negative(const Order& order) {
  Triangle t = in_view(order, order.draw.between(1, 2));
  for (Vector& v : std::span(t).first(order.draw.pick(std::array{1, 1, 2, 2, 3})))
    order.draw.chance(2) ? void(v = -1 * v) : void(v[3] = -v[3]);
  return rows_of(t, order);
}

/// All the planes meet where every number is 0. It is a vertex, on an edge, or within the triangle.
Rows through_apex(const Order& order) {
  Triangle t = in_view(order);
  const int through = order.draw.between(0, 2);
  t[0] = (through > 0 ? -1 : 0) * t[1] + (through > 1 ? -1 : 0) * t[2];
  if (order.draw.chance(2)) t[0][order.draw.between(0, 3)] += order.small() * t[1][3];
  return rows_of(t, order);
}

Rows nine_corners(const Order& order) {
  Triangle t = with_nine_corners(order.draw);
  const bool is_short = order.draw.chance(2);
  for (Vector& v : t) v = in_clip_space(v, is_short ? 8 : any_w(order.draw), order);
  return rows_of(t, order);
}

/// It reaches far beyond the view, as a ground plane does.
Rows huge_in_view(const Order& order) {
  Triangle t = in_view(order, 1);
  const double by = Draw::power(order.draw.between(3, order.draw.precision() / 3));
  const Vector middle = middle_of(t);
  for (Vector& v : t) {
    for (std::size_t k = 0; k < 2; ++k) v[k] = middle[k] + by * (v[k] - middle[k]);
  }
  return rows_of(t, order);
}

Rows tiny_on_side(const Order& order) {
  Triangle t = in_view(order, 1);
  Vector centre = t[0];
  Side(order).put(centre);
  const Vector middle = middle_of(t);
  const double by = order.small();
  for (Vector& v : t) v = centre + by * (v - middle);
  return rows_of(t, order);
}

template <bool is_flat>
Rows thin_in_view(const Order& order) {
  Triangle t = in_view(order);
  make_thin(t, order, is_flat);
  return rows_of(t, order);
}

constexpr Sketcher frustum_table[] = {{"uniform", uniform_frustum},
                                      {"any-scale", scaled_frustum},
                                      {"grid", grid_frustum<1>},
                                      {"tenths", grid_frustum<10>},
                                      {"perspective", perspective},
                                      {"vertex-on-plane", on_side<1, false>},
                                      {"vertex-near-plane", on_side<1, true>},
                                      {"edge-on-plane", on_side<2, false>},
                                      {"edge-near-plane", on_side<2, true>},
                                      {"in-plane", on_side<3, false>},
                                      {"nearly-parallel", on_side<3, true>},
                                      {"through-corner", through_corner},
                                      {"w-zero", w_zero},
                                      {"w-negative", w_negative},
                                      {"through-apex", through_apex},
                                      {"most-vertices", nine_corners},
                                      {"huge", huge_in_view},
                                      {"tiny", tiny_on_side},
                                      {"thin", thin_in_view<false>},
                                      {"flat", thin_in_view<true>}};

}  // namespace

std::span<const Sketcher> frustum_families() { return frustum_table; }

}  // namespace clipcheck::convex
