// Pairs of rotated boxes. Random pairs break next to nothing, so most are built from one box.
#include "shapes/convex/sketch.hpp"

namespace clipcheck::convex {
namespace {

/// Half of all pairs are of whole numbers, as labels in pixels are. They make short witnesses.
class Pair {
 public:
  explicit Pair(const Order& order, bool is_everyday = false)
      : order_(order), draw(order.draw), terms(order.setting.terms) {
    if (is_everyday) draw.set_scale(draw.between(4, 9));
    if (draw.chance(2)) whole_ = draw.pick(std::array{9, 30, 99, 300, 999});
    a = {};
    a.x = position();
    a.y = position();
    a.width = size();
    a.height = size();
    a.angle = angle();
    b = a;
  }

  double position() { return whole_ > 0 ? draw.between(0, whole_) : 2 * draw.value(); }

  double size() {
    return whole_ > 0 ? draw.between(1, whole_) : std::fabs(draw.value()) + draw.scale() / 16;
  }

  double angle() {
    if (whole_ == 0) return 2 * right_angle(terms) * draw.signed_unit();
    const double degrees = draw.between(-179, 180);
    if (terms.angle == AngleUnit::degrees) return degrees;
    return draw.chance(2) ? degrees * right_angle(terms) / 90 : draw.between(-31, 31) / 10.0;
  }

  void resize_b() {
    b.width = size();
    b.height = size();
  }

  /// Along a's width and height.
  void place_b(double along, double across) {
    const Point<double> p = a.at(along, across, terms);
    b.x = p.x;
    b.y = p.y;
  }

  /// Any box that is likely to overlap a.
  void scatter_b() {
    resize_b();
    b.angle = angle();
    b.x += (position() - position()) / 4;
    b.y += (position() - position()) / 4;
    if (whole_ > 0) b.x = std::rint(b.x), b.y = std::rint(b.y);
  }

  void respell_b() { b = b.respelt(draw.pick(std::array{1, -1, 2, -2, 3, 4, -4}), terms); }

  /// Changes one or more of b's numbers.
  template <class Change>
  void disturb_b(const Change& change) {
    std::array<double, 5> numbers = b.numbers();
    const int chosen = draw.chance(2) ? 1 << draw.between(0, 4) : draw.between(1, 31);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      if ((chosen >> i & 1) != 0)
        numbers.at(i) = change(numbers.at(i), i == 4 ? right_angle(terms) : a.width);
    }
    b = TurnedBox(numbers);
  }

  /// A side of b is on the line of one of a's, on the inner side of it or the outer.
  void align_b(bool is_within) {
    resize_b();
    const double slide = draw.chance(3) ? (a.width - b.width) / 2 : (size() - size()) / 2;
    place_b(slide, draw.sign() * (a.height + (is_within ? -b.height : b.height)) / 2);
    if (draw.chance(3)) respell_b();
  }

  Rows rows() {
    if (draw.chance(2)) std::swap(a, b);
    return rows_of(a, b);
  }

  [[nodiscard]] double small(int least = 6) const { return order_.small(least); }

 private:
  const Order& order_;
  int whole_ = 0;  ///< The greatest whole number, or 0 if the numbers are any.

 public:
  Draw& draw;
  ConvexTerms terms;
  TurnedBox a, b;
};

Rows uniform_boxes(const Order& order) {
  Pair p(order, true);
  p.scatter_b();
  return p.rows();
}

Rows scaled_boxes(const Order& order) {
  Pair p(order);
  p.scatter_b();
  return p.rows();
}

Rows grid_boxes(const Order& order) {
  std::array<TurnedBox, 2> boxes;
  for (TurnedBox& box : boxes) {
    Draw& draw = order.draw;
    box = TurnedBox(std::array<double, 5>{
        1.0 * draw.between(0, 3), 1.0 * draw.between(0, 3), 1.0 * draw.between(1, 6),
        1.0 * draw.between(1, 6), draw.between(-8, 8) * right_angle(order.setting.terms) / 2});
  }
  return rows_of(boxes[0], boxes[1]);
}

Rows identical_boxes(const Order& order) { return Pair(order).rows(); }

Rows respelt_boxes(const Order& order) {
  Pair p(order);
  p.respell_b();
  return p.rows();
}

Rows boxes_ulps_apart(const Order& order) {
  Pair p(order);
  if (p.draw.chance(4)) p.respell_b();
  p.disturb_b([&](double v, double) { return p.draw.near(v); });
  return p.rows();
}

Rows nearly_identical_boxes(const Order& order) {
  Pair p(order);
  const double by = p.small();
  p.disturb_b([&](double v, double unit) { return v + by * unit * p.draw.signed_unit(); });
  return p.rows();
}

/// With one centre, one angle and one size, two sides of each are on one line.
Rows boxes_of_one_width(const Order& order) {
  Pair p(order);
  (p.draw.chance(2) ? p.b.width : p.b.height) = p.size();
  if (p.draw.chance(4)) p.respell_b();
  return p.rows();
}

Rows slid_boxes(const Order& order) {
  Pair p(order);
  if (p.draw.chance(2)) p.b.width = p.size();
  p.place_b(p.draw.chance(2) ? p.a.width * order.share() : p.size() / 2, 0);
  return p.rows();
}

template <bool is_within>
Rows aligned_boxes(const Order& order) {
  Pair p(order);
  p.align_b(is_within);
  return p.rows();
}

Rows nearly_parallel_boxes(const Order& order) {
  Pair p(order);
  p.align_b(!p.draw.chance(4));
  p.b.angle += p.small() * right_angle(p.terms);
  return p.rows();
}

Rows corner_on_side(const Order& order) {
  Pair p(order);
  p.scatter_b();
  const Point<double> corner = p.draw.pick(p.b.corners(p.terms));
  const Point<double> target = p.a.at(p.a.width * (order.share() - 0.5), p.a.height / 2, p.terms);
  p.b.x += target.x - corner.x;
  p.b.y += target.y - corner.y;
  return p.rows();
}

/// Squares that cross have eight corners in common. A smaller box may be wholly inside.
Rows concentric_boxes(const Order& order) {
  Pair p(order);
  p.b.height = p.a.height = p.a.width;
  if (p.draw.chance(2)) p.b.width = p.b.height = p.a.width / p.draw.between(2, 64);
  p.b.angle = p.angle();
  return p.rows();
}

Rows thin_boxes(const Order& order) {
  Pair p(order);
  p.a.width *= Draw::power(p.draw.between(0, 8));
  p.a.height = p.a.width * Draw::power(-p.draw.between(7, p.draw.precision() / 2));
  p.b = p.a;
  if (p.draw.chance(3)) p.scatter_b();
  if (p.draw.chance(2)) p.b.angle += p.small(2) * right_angle(p.terms);
  if (p.draw.chance(2)) p.place_b(p.a.width * order.share(), p.a.height * p.draw.between(0, 2) / 2);
  return p.rows();
}

Rows far_boxes(const Order& order) {
  Pair p(order);
  const double size = std::max(p.a.width, p.a.height);
  p.b.x = p.a.x += order.far_from(size);
  p.b.y = p.a.y += order.far_from(size);
  if (!p.draw.chance(4)) p.draw.chance(2) ? p.scatter_b() : p.align_b(true);
  return p.rows();
}

Rows boxes_near_45(const Order& order) {
  Pair p(order);
  const auto angle = [&] {
    const double plain = p.draw.between(-8, 8) * right_angle(p.terms) / 2;
    if (p.draw.chance(2)) return plain;
    return p.draw.chance(2) ? p.draw.near(plain) : plain + p.small() * right_angle(p.terms);
  };
  p.b.angle = p.a.angle = angle();
  if (p.draw.chance(2)) p.draw.chance(2) ? p.scatter_b() : p.align_b(true);
  p.b.angle = angle();
  return p.rows();
}

/// They miss each other, though their bounding boxes may not.
Rows boxes_apart(const Order& order) {
  Pair p(order);
  p.scatter_b();
  const double reach = (std::hypot(p.b.width, p.b.height) + p.a.height) / 2;
  p.place_b(p.a.width * p.draw.signed_unit(), reach * p.draw.pick(std::array{1, 1, 2, 100}));
  return p.rows();
}

Rows flat_boxes(const Order& order) {
  Pair p(order);
  if (p.draw.chance(2)) p.scatter_b();
  const int chosen = p.draw.between(1, 15);
  for (int i = 0; double* size : {&p.a.width, &p.a.height, &p.b.width, &p.b.height})
    *size *= (chosen >> i++ & 1) == 0 ? 1 : p.draw.chance(4) ? Draw::power(-p.draw.precision()) : 0;
  return p.rows();
}

constexpr Sketcher box_table[] = {{"uniform", uniform_boxes},
                                  {"any-scale", scaled_boxes},
                                  {"grid", grid_boxes},
                                  {"identical", identical_boxes},
                                  {"spelt-twice", respelt_boxes},
                                  {"ulps-apart", boxes_ulps_apart},
                                  {"nearly-identical", nearly_identical_boxes},
                                  {"one-width", boxes_of_one_width},
                                  {"slid", slid_boxes},
                                  {"sides-in-line", aligned_boxes<true>},
                                  {"side-by-side", aligned_boxes<false>},
                                  {"nearly-parallel", nearly_parallel_boxes},
                                  {"corner-on-side", corner_on_side},
                                  {"concentric", concentric_boxes},
                                  {"thin", thin_boxes},
                                  {"far", far_boxes},
                                  {"near-45", boxes_near_45},
                                  {"apart", boxes_apart},
                                  {"flat", flat_boxes}};

}  // namespace

std::span<const Sketcher> box_families(bool with_flat_ones) {
  return std::span(box_table).first(std::size(box_table) - (with_flat_ones ? 0 : 1));
}

}  // namespace clipcheck::convex
