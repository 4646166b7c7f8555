#include "shapes/path/toolkit.hpp"

#include "task/draw.hpp"

namespace clipcheck {
namespace {

/// A case, and the vertex that a mutation is about.
struct Target {
  PathCase& c;
  std::size_t at;
  Draw& draw;
  Mutator& mutator;

  [[nodiscard]] Point<double>& vertex() const { return c.paths.points[at]; }
  [[nodiscard]] Point<double> next() const {
    return c.paths.points[(at + 1) % c.paths.points.size()];
  }
  [[nodiscard]] double& coordinate() const { return draw.chance(2) ? vertex().x : vertex().y; }

  void insert_after(const Point<double>& p) const {
    c.paths.points.insert(c.paths.points.begin() + at + 1, p);
    for (std::size_t& end : c.paths.ends) end += end > at ? 1 : 0;
  }

  /// Within the window's size of it.
  [[nodiscard]] Point<double> nearby() const {
    const auto& w = c.window;
    const double size = std::max(size_of(w), 1e-9);
    return {w.xmin + size * (draw.between(-4, 8) / 4.0),
            w.ymin + size * (draw.between(-4, 8) / 4.0)};
  }
};

void move_vertex(const Target& t) { t.vertex() = t.nearby(); }
void add_vertex(const Target& t) { t.insert_after(t.nearby()); }
void repeat_vertex(const Target& t) { t.insert_after(Point<double>(t.vertex())); }
void snap_vertex_to_corner(const Target& t) { t.vertex() = t.draw.corner(t.c.window); }

void take_constant(const Target& t) {
  const double constant = t.mutator.constant();
  t.coordinate() = constant;
}

void add_midpoint(const Target& t) {
  t.insert_after({t.vertex().x / 2 + t.next().x / 2, t.vertex().y / 2 + t.next().y / 2});
}

void drop_vertex(const Target& t) {
  t.c.paths.points.erase(t.c.paths.points.begin() + t.at);
  for (std::size_t& end : t.c.paths.ends) end -= end > t.at ? 1 : 0;
}

void snap_vertex_to_side(const Target& t) {
  const Point<double> corner = t.draw.corner(t.c.window);
  t.draw.chance(2) ? t.vertex().x = corner.x : t.vertex().y = corner.y;
}

void align_with_next(const Target& t) {
  t.draw.chance(2) ? t.vertex().x = t.next().x : t.vertex().y = t.next().y;
}

void step_vertex_by_ulps(const Target& t) {
  double& v = t.coordinate();
  v = t.draw.near(v);
}

void nudge_vertex(const Target& t) {
  const double amount =
      distance(t.vertex(), t.next()) * t.draw.with_exponent(-t.draw.precision(), 0);
  t.coordinate() += amount;
}

void aim_edge_through_corner(const Target& t) {
  const Point<double> corner = t.draw.corner(t.c.window);
  t.vertex() = {2 * corner.x - t.next().x, 2 * corner.y - t.next().y};
}

void move_side(const Target& t) {
  Window<double>& w = t.c.window;
  const Point<double> to = t.draw.chance(2) ? t.vertex() : t.nearby();
  const int side = t.draw.between(0, 3);
  (side == 0   ? w.xmin
   : side == 1 ? w.ymin
   : side == 2 ? w.xmax
               : w.ymax) = side % 2 == 0 ? to.x : to.y;
}

void start_at_vertex(const Target& t) {
  Points& points = t.c.paths.points;
  const std::size_t end = t.c.paths.ends[0];
  std::rotate(points.begin(), points.begin() + t.at % end, points.begin() + end);
}

void add_ring(const Target& t) {
  add_path(t.c.paths, std::array{t.nearby(), t.nearby(), t.nearby()});
}

void scale_or_turn(const Target& t) {
  const int most = t.draw.chance(2) ? 4 : t.draw.greatest_exponent();
  const double factor = t.draw.chance(3) ? 0.1 : Draw::power(t.draw.between(-most, most));
  const bool turn = t.draw.chance(2);
  t.c = mapped(t.c, [=](double x, double y) {
    return turn ? Point<double>{-y, x} : Point<double>{x * factor, y * factor};
  });
}

/// A mutation that is listed twice is twice as likely.
constexpr std::array path_mutations{
    move_vertex,         move_vertex,         add_vertex,
    add_vertex,          repeat_vertex,       add_midpoint,
    drop_vertex,         drop_vertex,         snap_vertex_to_corner,
    snap_vertex_to_side, snap_vertex_to_side, align_with_next,
    step_vertex_by_ulps, step_vertex_by_ulps, nudge_vertex,
    take_constant,       take_constant,       aim_edge_through_corner,
    move_side,           start_at_vertex,     add_ring,
    scale_or_turn};

}  // namespace

PathCase mutated(PathCase c, Mutator& mutator) {
  Draw& draw = mutator.draw;
  const std::size_t at = draw.between(0, static_cast<int>(c.paths.points.size()) - 1);
  draw.pick(path_mutations)({c, at, draw, mutator});
  for (Point<double>& p : c.paths.points) p = draw.fit(p);
  return c;
}

}  // namespace clipcheck
