// A triangle and a box.
#include "shapes/convex/space.hpp"

namespace clipcheck::convex {
namespace {

struct Meeting {
  /// Of small whole numbers if `most` is not 0.
  explicit Meeting(Draw& draw, int most = 0)
      : t(any_triangle(draw, most)), low(any_vector(draw, most)), high(any_vector(draw, most)) {
    for (std::size_t k = 0; k < 3; ++k) {
      if (low[k] > high[k]) std::swap(low[k], high[k]);
      if (low[k] == high[k]) high[k] += most > 0 ? 1 : draw.scale() / 2;
    }
  }

  /// Each share is 0 at the minimum and 1 at the maximum.
  [[nodiscard]] Vector in_box(const Vector& shares) const {
    Vector p;
    for (std::size_t k = 0; k < 3; ++k)
      p[k] = shares[k] == 1 ? high[k] : low[k] + shares[k] * (high[k] - low[k]);
    return p;
  }

  void move_triangle(const Vector& by) {
    for (Vector& v : t) v = v + by;
  }

  [[nodiscard]] Rows rows(const Order& order) const {
    Rows all = rows_of(t, order);
    all.add(std::array{low[0], low[1], low[2], high[0], high[1], high[2]});
    return all;
  }

  Triangle t;
  Vector low, high;
};

Meeting whole_or_any(Draw& draw) { return Meeting(draw, draw.chance(2) ? 8 : 0); }

/// Sets the two apart along one of the 13 separating axes: the box's three, the triangle's normal,
/// and the nine products of their edges. Their nearest points are within the features that define
/// it, so under a small gap no other axis separates them. A negative gap is an overlap.
void set_apart(Meeting& m, std::size_t axis, double gap, Draw& draw) {
  Vector along;
  along[axis % 3] = 1;
  const Vector edge = levelled(m.t[1] - m.t[0]);
  Vector normal = axis < 3 ? along : axis == 12 ? normal_of(m.t) : levelled(cross(along, edge));
  if (axis < 3 || axis == 12 ? draw.chance(2) : dot(normal, m.t[2] - m.t[0]) < 0)
    normal = -1 * normal;
  const auto is_lower = [&](const Vector& a, const Vector& b) {
    return dot(normal, a) < dot(normal, b);
  };
  const Vector nearest = axis < 3     ? *std::min_element(m.t.begin(), m.t.end(), is_lower)
                         : axis == 12 ? 0.5 * m.t[0] + 0.25 * m.t[1] + 0.25 * m.t[2]
                                      : 0.5 * m.t[0] + 0.5 * m.t[1];
  Vector shares;
  for (std::size_t k = 0; k < 3; ++k) shares[k] = normal[k] == 0 ? 0.5 : normal[k] > 0 ? 1 : 0;
  const double size = largest_magnitude((m.high - m.low).numbers);
  m.move_triangle(m.in_box(shares) - nearest + gap * Draw::power(std::ilogb(size)) * normal);
}

template <int way>
Rows on_one_axis(const Order& order) {
  Meeting m = whole_or_any(order.draw);
  set_apart(m, order.index % 13, way * Draw::power(-order.draw.between(2, 9)), order.draw);
  return m.rows(order);
}

Rows grazing(const Order& order) {
  Meeting m = whole_or_any(order.draw);
  set_apart(m, order.index % 13, order.draw.chance(2) ? 0 : order.small(10), order.draw);
  return m.rows(order);
}

Rows uniform_hit(const Order& order) {
  order.draw.set_scale(order.draw.between(2, 8));
  return Meeting(order.draw).rows(order);
}

Rows scaled_hit(const Order& order) { return Meeting(order.draw).rows(order); }
Rows grid_hit(const Order& order) { return Meeting(order.draw, 2).rows(order); }

/// Several of the 13 axes are then zero, or the same.
Rows level_triangle(const Order& order) {
  Meeting m = whole_or_any(order.draw);
  const std::size_t axis = order.draw.between(0, 2);
  const double level = m.in_box({{order.share(), order.share(), order.share()}})[axis];
  for (Vector& v : m.t) v[axis] = level;
  if (order.draw.chance(2)) m.t[1][(axis + 1) % 3] = m.t[0][(axis + 1) % 3];
  return m.rows(order);
}

/// One is far larger than the other, and their middles are close.
Rows unequal(const Order& order) {
  Meeting m = whole_or_any(order.draw);
  const int most = order.draw.precision() / 3;
  const double by = Draw::power(order.draw.between(-most, most));
  const Vector middle = middle_of(m.t);
  const Vector centre = m.in_box({{order.share(), order.share(), 2 * order.share() - 0.5}});
  for (Vector& v : m.t) v = centre + by * (v - middle);
  return m.rows(order);
}

Rows nine_corners_in_box(const Order& order) {
  Meeting m = whole_or_any(order.draw);
  m.t = with_nine_corners(order.draw);
  for (Vector& v : m.t) v = m.in_box(0.5 * v + Vector{{0.5, 0.5, 0.5}});
  return m.rows(order);
}

template <bool is_flat>
Rows thin_for_box(const Order& order) {
  Meeting m = whole_or_any(order.draw);
  make_thin(m.t, order, is_flat);
  if (order.draw.chance(2))
    m.move_triangle(m.in_box({{order.share(), order.share(), 0.5}}) - middle_of(m.t));
  return m.rows(order);
}

Rows thin_box(const Order& order) {
  Meeting m = whole_or_any(order.draw);
  const std::size_t axis = order.draw.between(0, 2);
  const double share = order.draw.chance(2) ? 0 : std::fabs(order.small());
  m.high[axis] = m.low[axis] + share * (m.high[axis] - m.low[axis]);
  return m.rows(order);
}

Rows far_hit(const Order& order) {
  Meeting m(order.draw);
  if (order.draw.chance(2)) set_apart(m, order.index % 13, order.draw.sign() / 16, order.draw);
  const double scale = order.draw.scale();
  const Vector by{{order.far_from(scale), order.far_from(scale), order.far_from(scale)}};
  m.move_triangle(by);
  m.low = m.low + by;
  m.high = m.high + by;
  return m.rows(order);
}

constexpr Sketcher hit_table[] = {{"uniform", uniform_hit},
                                  {"any-scale", scaled_hit},
                                  {"grid", grid_hit},
                                  {"apart-on-one-axis", on_one_axis<1>},
                                  {"just-inside", on_one_axis<-1>},
                                  {"grazing", grazing},
                                  {"level", level_triangle},
                                  {"unequal", unequal},
                                  {"most-vertices", nine_corners_in_box},
                                  {"thin", thin_for_box<false>},
                                  {"flat", thin_for_box<true>},
                                  {"thin-box", thin_box},
                                  {"far", far_hit}};

}  // namespace

std::span<const Sketcher> hit_families() { return hit_table; }

}  // namespace clipcheck::convex
