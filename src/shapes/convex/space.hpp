// What the families of triangles in space share.
#pragma once

#include "shapes/convex/sketch.hpp"

namespace clipcheck::convex {

/// x, y, z and w. In three dimensions the last is 0.
struct Vector {
  std::array<double, 4> numbers = {};

  double& operator[](std::size_t k) { return numbers.at(k); }
  double operator[](std::size_t k) const { return numbers.at(k); }

  friend Vector operator+(Vector a, const Vector& b) {
    for (std::size_t k = 0; k < 4; ++k) a[k] += b[k];
    return a;
  }
  friend Vector operator*(double factor, Vector a) {
    for (double& v : a.numbers) v *= factor;
    return a;
  }
  friend Vector operator-(const Vector& a, const Vector& b) { return a + -1 * b; }
};

using Triangle = std::array<Vector, 3>;

inline double dot(const Vector& a, const Vector& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

inline Vector cross(const Vector& a, const Vector& b) {
  return {{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]}};
}

/// Times a power of two, so that its largest number is from 1 to 2.
inline Vector levelled(Vector v) {
  const double largest = largest_magnitude(v.numbers);
  for (double& one : v.numbers)
    one = largest > 0 && std::isfinite(largest) ? std::ldexp(one, -std::ilogb(largest)) : 0;
  return v;
}

inline Vector normal_of(const Triangle& t) {
  return levelled(cross(levelled(t[1] - t[0]), levelled(t[2] - t[0])));
}

inline Vector middle_of(const Triangle& t) {
  return 1.0 / 3 * t[0] + 1.0 / 3 * t[1] + 1.0 / 3 * t[2];
}

/// Within the draw's scale, or if `most` is not 0, of whole numbers up to that.
inline Vector any_vector(Draw& draw, int most = 0) {
  Vector v;
  for (std::size_t k = 0; k < 3; ++k) v[k] = most > 0 ? draw.between(-most, most) : draw.value();
  return v;
}

inline Triangle any_triangle(Draw& draw, int most = 0) {
  return {any_vector(draw, most), any_vector(draw, most), any_vector(draw, most)};
}

/// Moves the last vertex close to the line of the others, or with `is_flat` onto it.
inline void make_thin(Triangle& t, const Order& order, bool is_flat) {
  const Vector foot = t[0] + order.share() * (t[1] - t[0]);
  t[2] = is_flat ? foot : foot + order.small() * (t[2] - foot);
  if (is_flat && order.draw.chance(8)) t[1] = t[2] = t[0];
}

/// The plane x + y + z = 0 meets the cube from -1 to 1 in a hexagon. This triangle cuts off three
/// of its corners, which leaves nine: the most that six planes can make.
inline Triangle with_nine_corners(Draw& draw) {
  Triangle t;
  const Vector flips{{draw.sign(), draw.sign(), draw.sign()}};
  for (std::size_t i = 0; i < 3; ++i) {
    const double reach = draw.between(10, 14) / 8.0;
    t.at(i)[i] = reach * flips[i];
    t.at(i)[(i + 1) % 3] = -reach * flips[(i + 1) % 3];
  }
  return t;
}

/// The vertices in any order, each with numbers to carry. A segment is the first two.
inline Rows rows_of(Triangle t, const Order& order) {
  Draw& draw = order.draw;
  const int count = order.contract.shapes == Shapes::segment ? 2 : 3;
  std::rotate(t.begin(), t.begin() + draw.between(0, count - 1), t.begin() + count);
  if (draw.chance(2)) std::swap(t[0], t[1]);
  // The numbers that are carried are of the size of the triangle, so that τ suits both.
  const double size = largest_magnitude((t[1] - t[0]).numbers);
  const double unit = size > 0 && std::isfinite(size) ? Draw::power(std::ilogb(size) - 3) : 1;
  Rows rows;
  for (const Vector& v : std::span(t).first(count)) {
    const Row own = Row(v.numbers).first(order.setting.own_axes());
    rows.values.insert(rows.values.end(), own.begin(), own.end());
    for (int k = 0; k < order.setting.terms.carry; ++k)
      rows.values.push_back(unit * draw.between(0, 8));
  }
  rows.end_row();
  return rows;
}

inline Rows with_plane(Rows rows, const Vector& normal, const Vector& through) {
  rows.add(std::array{normal[0], normal[1], normal[2], 0 - dot(normal, through)});
  return rows;
}

}  // namespace clipcheck::convex
