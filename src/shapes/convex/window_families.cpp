// A convex polygon, or whatever --shapes asks for, and a convex window that is built from it.
#include "shapes/convex/sketch.hpp"

namespace clipcheck::convex {
namespace {

Point<double> between(const Point<double>& a, const Point<double>& b, double t) {
  return t == 1 ? b : Point<double>{a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
}

class Board {
 public:
  /// With a `cell`, all points are on a small grid of that pitch.
  explicit Board(const Order& order, double cell = 0) : order_(order), cell_(cell) {
    const Shapes shapes = order.contract.shapes;
    if (shapes == Shapes::segment) {
      points = {point(), point()};
    } else if (shapes == Shapes::rectangle) {
      const Point<double> a = point();
      const Point<double> b = point();
      const double aspect = cell > 0 ? order.draw.between(1, 2) : 0.1 + order.share();
      const Point<double> up{(a.y - b.y) * aspect, (b.x - a.x) * aspect};
      points = {a, b, {b.x + up.x, b.y + up.y}, {a.x + up.x, a.y + up.y}};
    } else {
      points = hull_of(scattered(shapes == Shapes::triangle ? 3 : 8), order.draw);
    }
    window = scattered(8);
  }

  Point<double> point() {
    Draw& draw = order_.draw;
    if (cell_ == 0) return draw.point();
    return {draw.between(0, cells_) * cell_, draw.between(0, cells_) * cell_};
  }

  Polygon scattered(int most) {
    Polygon some;
    for (int left = order_.draw.between(3, most); left > 0; --left) some.push_back(point());
    return some;
  }

  /// A segment gets a third point.
  void copy_to_window() {
    window = scattered(3);
    window.resize(points.size() == 2 ? 1 : 0);
    window.insert(window.end(), points.begin(), points.end());
  }

  Segment<double> edge() {
    const std::size_t i = order_.draw.between(0, static_cast<int>(points.size()) - 1);
    return {points.at(i), points[(i + 1) % points.size()]};
  }

  /// Adds points on one side of the line.
  void add_beside(const Segment<double>& line, int count) {
    const double way = order_.draw.sign();
    for (int i = 0; i < count; ++i) {
      const Point<double> foot = between(line.a, line.b, 0.5 + order_.draw.signed_unit());
      const double height = way * (0.125 + order_.share());
      window.push_back(
          {foot.x + height * (line.a.y - line.b.y), foot.y + height * (line.b.x - line.a.x)});
    }
  }

  template <class Move>
  void move_all(const Move& move) {
    for (Polygon* polygon : {&points, &window}) {
      for (Point<double>& p : *polygon) p = move(p);
    }
  }

  /// Either may be the window, unless --shapes says what the points are.
  Rows rows(bool keeps_straight_vertices = false) {
    Draw& draw = order_.draw;
    const Shapes shapes = order_.contract.shapes;
    if (!keeps_straight_vertices) {
      window = hull_of(window, draw);
      if (points.size() > 2) points = hull_of(points, draw);
    }
    if ((shapes == Shapes::any || shapes == Shapes::convex) && draw.chance(2)) points.swap(window);
    for (Polygon* polygon : {&points, &window}) {
      const int start = draw.between(0, static_cast<int>(polygon->size()));
      std::rotate(polygon->begin(), polygon->begin() + start, polygon->end());
    }
    return {flattened(points), flattened(window)};
  }

  Polygon points, window;

 private:
  const Order& order_;
  double cell_;
  int cells_ = order_.draw.chance(2) ? 4 : 9;
};

/// Tenths are short, and are not exact.
Board grid_or_any(const Order& order) {
  return Board(order, order.draw.pick(std::array{0.0, 0.0, 1.0, 0.1}));
}

Rows uniform_window(const Order& order) {
  order.draw.set_scale(order.draw.between(2, 8));
  return Board(order).rows();
}

Rows scaled_window(const Order& order) { return Board(order).rows(); }
Rows grid_window(const Order& order) { return Board(order, 1).rows(); }
Rows decimal_window(const Order& order) { return Board(order, 0.1).rows(); }

Rows identical_window(const Order& order) {
  Board b = grid_or_any(order);
  b.copy_to_window();
  return b.rows();
}

Rows window_ulps_apart(const Order& order) {
  Board b = grid_or_any(order);
  b.copy_to_window();
  const double by =
      order.draw.chance(2) ? 0 : order.small() * largest_magnitude(flattened(b.points));
  for (Point<double>& p : b.window) {
    for (double* v : {&p.x, &p.y}) {
      if (order.draw.chance(2))
        *v = by == 0 ? order.draw.near(*v) : *v + by * order.draw.signed_unit();
    }
  }
  return b.rows();
}

Rows side_in_line(const Order& order) {
  Board b = grid_or_any(order);
  if (b.points.empty()) return b.rows();
  const Segment<double> e = b.edge();
  b.window = {between(e.a, e.b, order.share() - order.draw.between(0, 1)), {}};
  b.window[1] = between(e.a, e.b, order.share() + 0.5 * order.draw.between(0, 2));
  if (order.draw.chance(3)) b.window[1].y += order.small() * (e.b.x - e.a.x);
  b.add_beside(e, order.draw.between(1, 3));
  return b.rows();
}

Rows vertex_on_side(const Order& order) {
  Board b = grid_or_any(order);
  if (b.points.empty()) return b.rows();
  const Segment<double> e = b.edge();
  b.window = {between(e.a, e.b, order.share())};
  b.add_beside(e, order.draw.between(2, 4));
  return b.rows();
}

/// It is the figure, scaled about a point of it. That may be a vertex, or on an edge.
Rows nested_window(const Order& order) {
  Board b = grid_or_any(order);
  if (b.points.empty()) return b.rows();
  b.copy_to_window();
  const Segment<double> e = b.edge();
  Point<double> centre = between(e.a, e.b, order.share());
  if (order.draw.chance(2)) centre = between(centre, order.draw.pick(b.points), 0.375);
  const double factor = order.draw.chance(3) ? Draw::power(-order.draw.between(4, 16))
                                             : order.draw.between(-4, 7) / 8.0;
  for (Point<double>& p : b.window) p = between(centre, p, factor);
  return b.rows();
}

Rows rotated_boxes(const Order& order) {
  const auto table = box_families(false);
  const Rows boxes = table[order.index % table.size()].make(
      {order.draw, order.index, {Problem::iou}, order.contract});
  Board b(order);
  b.points = TurnedBox(boxes[0]).corners({});
  b.window = TurnedBox(boxes[1]).corners({});
  return b.rows();
}

Rows thin_window(const Order& order) {
  Board b(order);
  const double by = Draw::power(-order.draw.between(7, order.draw.precision() - 8));
  const double slope = order.draw.chance(2) ? 0 : order.draw.signed_unit();
  const auto squash = [&](const Point<double>& p) { return Point{p.x, slope * p.x + by * p.y}; };
  if (order.contract.shapes != Shapes::rectangle && order.draw.chance(2)) {
    b.move_all(squash);
  } else {
    for (Point<double>& p : b.window) p = squash(p);
  }
  return b.rows();
}

Rows far_window(const Order& order) {
  Board b(order);
  if (order.draw.chance(4)) b.copy_to_window();
  const Point<double> by{order.far_from(order.draw.scale()), order.far_from(order.draw.scale())};
  b.move_all([&](const Point<double>& p) { return Point{p.x + by.x, p.y + by.y}; });
  return b.rows();
}

Polygon regular(int sides, double radius, double start) {
  Polygon points;
  for (int i = 0; i < sides; ++i) {
    const double angle = 2 * std::numbers::pi * (start + i) / sides;
    points.push_back({radius * std::cos(angle), radius * std::sin(angle)});
  }
  return points;
}

/// As in a hexagram, each side of one crosses two of the other.
Rows star(const Order& order) {
  Board b(order);
  const Shapes shapes = order.contract.shapes;
  const int sides = shapes == Shapes::rectangle ? 4
                    : shapes == Shapes::any || shapes == Shapes::convex
                        ? order.draw.between(3, order.draw.chance(8) ? 20 : 8)
                        : 3;
  const double start = order.share();
  b.points = regular(sides, order.draw.scale(), start);
  b.window = regular(sides, order.draw.scale(), start + 0.5);
  return b.rows();
}

/// The counts pass the usual sizes of a fixed buffer. The largest are slow to judge, and so rare.
Rows many_sides(const Order& order) {
  Board b(order);
  const int past = order.index % 256 == 0  ? 256
                   : order.index % 32 == 0 ? 64
                   : order.index % 8 == 0  ? 32
                                           : 8;
  const int sides = past + order.draw.between(1, 12);
  b.window = regular(sides, order.draw.scale() * order.draw.pick(std::array{0.125, 1.0, 2.0}),
                     order.share());
  // All of the window is then visible.
  if (order.draw.chance(2)) b.points = regular(4, 4 * order.draw.scale(), order.share());
  return b.rows();
}

Rows straight_vertices(const Order& order) {
  Board b(order, 2);
  b.window = hull_of(b.window, order.draw);
  for (std::size_t i = b.window.size(); i-- > 0;) {
    const Point<double> middle = between(b.window[i], b.window[(i + 1) % b.window.size()], 0.5);
    if (order.draw.chance(2)) b.window.insert(b.window.begin() + static_cast<int>(i) + 1, middle);
  }
  return b.rows(true);
}

constexpr Sketcher window_table[] = {{"uniform", uniform_window},
                                     {"any-scale", scaled_window},
                                     {"grid", grid_window},
                                     {"tenths", decimal_window},
                                     {"identical", identical_window},
                                     {"nearly-identical", window_ulps_apart},
                                     {"sides-in-line", side_in_line},
                                     {"vertex-on-side", vertex_on_side},
                                     {"nested", nested_window},
                                     {"rotated-boxes", rotated_boxes},
                                     {"thin", thin_window},
                                     {"far", far_window},
                                     {"most-vertices", star},
                                     {"many-sides", many_sides},
                                     {"straight-vertices", straight_vertices}};

}  // namespace

std::span<const Sketcher> window_families() { return window_table; }

}  // namespace clipcheck::convex
