#include "shapes/path/sketches.hpp"

#include "shapes/path/maps.hpp"
#include "shapes/plane/orientation.hpp"

namespace clipcheck {
namespace {

constexpr Window<double> four{0, 0, 4, 4};

PathCase sketch(const Points& ring, const Window<double>& window) {
  return {{ring, {ring.size()}}, window};
}

Point<double> lattice_point(Draw& draw, int low = -3, int high = 7) {
  return {1.0 * draw.between(low, high), 1.0 * draw.between(low, high)};
}

template <class Make>
Points several(int count, const Make& make) {
  Points points;
  while (std::ssize(points) < count) points.push_back(make());
  return points;
}

/// Reverses the stretch between two edges that cross, until none do.
Points untangled(Points ring) {
  const std::size_t n = ring.size();
  const auto parts = [&](std::size_t i, std::size_t j) {
    const Point<double>& b = ring[(i + 1) % n];
    return orientation(ring[i], b, ring[j]) * orientation(ring[i], b, ring[(j + 1) % n]) < 0;
  };
  for (bool changed = true; std::exchange(changed, false);) {
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = i + 2; j < n; ++j) {
        if (!parts(i, j) || !parts(j, i)) continue;
        std::reverse(ring.begin() + i + 1, ring.begin() + j + 1);
        changed = true;
      }
    }
  }
  return ring;
}

/// Lattice points in the order of their angle about a point near the middle of `four`.
Points by_angle(Points points) {
  const auto angle = [](const Point<double>& p) {
    const double x = p.x - 2.0625;
    const double y = p.y - 2.03125;
    const double share = x / (std::fabs(x) + std::fabs(y));
    return y < 0 ? 3 + share : 1 - share;
  };
  std::stable_sort(points.begin(), points.end(),
                   [&](const auto& a, const auto& b) { return angle(a) < angle(b); });
  return points;
}

/// One point beyond each corner of `four`, roughly.
Points outer_points(Draw& draw) {
  Points points;
  for (const Point<double>& corner : corners(four)) {
    const Point<double> step = lattice_point(draw, -1, 4);
    points.push_back({corner.x + (corner.x == 0 ? -step.x : step.x),
                      corner.y + (corner.y == 0 ? -step.y : step.y)});
  }
  return points;
}

/// Two lattice points with the corner 0 0 between them.
Points edge_through_origin(Draw& draw, const Point<double>& step) {
  const double before = draw.between(1, 2);
  const double after = draw.between(1, 2);
  return {{0 - before * step.x, 0 - before * step.y}, {after * step.x, after * step.y}};
}

PathCase small_grid(Draw& draw, std::uint64_t /*index*/) {
  const Points ring = several(draw.between(3, 7), [&] { return lattice_point(draw); });
  return sketch(untangled(ring), draw.chance(2) ? four : Window<double>{1, -1, 4, 3});
}

PathCase anywhere(Draw& draw, std::uint64_t /*index*/) {
  const Points ring = several(draw.between(3, 9), [&] { return draw.fit(draw.point()); });
  return sketch(untangled(ring), draw.window());
}

PathCase touching(Draw& draw, std::uint64_t /*index*/) {
  return placed(draw, lattice_sketch(draw));
}

PathCase nudged(Draw& draw, PathCase c) {
  for (Point<double>& p : c.paths.points) {
    if (draw.chance(2)) p.x = draw.near(p.x);
    if (draw.chance(2)) p.y = draw.near(p.y);
  }
  return c;
}

PathCase nearly_touching(Draw& draw, std::uint64_t index) {
  return nudged(draw, touching(draw, index));
}

PathCase near_corner(Draw& draw, std::uint64_t /*index*/) {
  Points ring = several(draw.between(2, 4), [&] { return lattice_point(draw); });
  ring.push_back({0, 0});
  return nudged(draw, placed(draw, sketch(untangled(ring), four)));
}

PathCase edge_on_side(Draw& draw, std::uint64_t /*index*/) {
  Points ring = several(draw.between(3, 6), [&] { return lattice_point(draw); });
  ring[0].y = ring[1].y = 0;
  if (draw.chance(3)) ring[1].x = ring[2].x = 4;
  const PathCase c = placed(draw, sketch(untangled(ring), four));
  return draw.chance(4) ? nudged(draw, c) : c;
}

/// An edge along a side, and on beyond a corner. Its lengths are no multiples of one step, so the
/// cut at that corner is not exact unless a clipper takes care.
PathCase edge_past_corner(Draw& draw, std::uint64_t /*index*/) {
  const auto length = [&] { return 1.0 * draw.between(1, 400); };
  const Window<double> window{0, -length(), length(), length()};
  Points ring{{0, window.ymax + length()}, {0, window.ymax * draw.signed_unit()}};
  for (int more = draw.between(1, 2); more > 0; --more)
    ring.push_back({2 * length() - 200, 3 * length() - 600});
  const bool transpose = draw.chance(2);
  Point<double> step{draw.sign(), draw.sign()};
  if (draw.type() != Type::i32 && draw.chance(2)) step = {step.x / 10, step.y / 10};
  const Point<double> origin{length() - 200, length() - 200};
  return mapped(sketch(untangled(ring), window), [&](double x, double y) {
    if (transpose) std::swap(x, y);
    return Point<double>{(origin.x + x) * step.x, (origin.y + std::rint(y)) * step.y};
  });
}

/// A small figure in a window up to a million times its size.
PathCase speck(Draw& draw, std::uint64_t /*index*/) {
  PathCase c = lattice_sketch(draw);
  const double far = Draw::power(draw.between(3, draw.type() == Type::i32 ? 12 : 22));
  const auto push = [&] { return draw.chance(4) ? 0 : far; };
  c.window = {0 - push(), 0 - push(), 4 + push(), 4 + push()};
  return placed(draw, c);
}

PathCase edge_through_corner(Draw& draw, std::uint64_t /*index*/) {
  Points ring = edge_through_origin(draw, lattice_point(draw, -3, 3));
  for (int more = draw.between(1, 3); more > 0; --more) ring.push_back(lattice_point(draw, -4, 8));
  return placed(draw, sketch(untangled(ring), four));
}

/// A notch whose tip is on the border, from outside or across the window.
PathCase reflex(Draw& draw, std::uint64_t /*index*/) {
  Points ring = outer_points(draw);
  const Point<double> tip = border_point(draw, four);
  ring.insert(ring.begin() + draw.between(0, 3), tip);
  return placed(draw, sketch(ring, four));
}

/// The window inside the ring, which may touch a corner.
PathCase surrounding(Draw& draw, std::uint64_t /*index*/) {
  Points ring = outer_points(draw);
  if (draw.chance(2)) {
    const Point<double> step = lattice_point(draw, 1, 3);
    const Points edge = edge_through_origin(draw, {step.x, -step.y});
    ring[0] = edge[0];
    ring.push_back(edge[1]);
  }
  return placed(draw, sketch(by_angle(ring), four));
}

/// A band that winds about the origin, `turns` quarters long, starting `reach` from it.
Points band(int turns, double reach) {
  constexpr std::array<Point<double>, 4> toward{{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};
  Points ring;
  Points outer;
  for (int k = 0; k <= turns; ++k) {
    // Each arm is parallel to an axis, so x and y grow in turn.
    const int x_steps = (k + 1) / 2;
    const int y_steps = k / 2;
    const Point<double> size{reach + x_steps, reach + y_steps};
    const auto [x, y] = toward.at(k % 4);
    ring.push_back({x * size.x, y * size.y});
    outer.push_back({x * (size.x + 1), y * (size.y + 1)});
  }
  ring.insert(ring.end(), outer.rbegin(), outer.rend());
  return ring;
}

PathCase circling(Draw& draw, std::uint64_t /*index*/) {
  const int turns = draw.between(3, 6);
  return placed(draw, sketch(band(turns, draw.between(2, 3)), {-2, -2, 2, 2}));
}

PathCase spiral(Draw& draw, std::uint64_t /*index*/) {
  const Segment<double> diagonal{lattice_point(draw, -6, 1), lattice_point(draw, 2, 6)};
  return placed(draw, sketch(band(draw.between(4, 9), 1), bounding_box(diagonal)));
}

PathCase comb(Draw& draw, std::uint64_t /*index*/) {
  Points ring;
  double x = draw.between(-2, 1);
  const bool square = draw.chance(2);
  for (int k = 2 * draw.between(2, 4); k >= 0; --k) {
    const double y = k % 2 == 0 ? draw.between(2, 6) : draw.between(-2, 1);
    ring.push_back({x, y});
    x += 1;
    if (square) ring.push_back({x, y});
  }
  ring.insert(ring.end(), {{x, -3}, {ring[0].x, -3}});
  return placed(draw, sketch(ring, {0, 0, 1.0 * draw.between(4, 7), 4}));
}

PathCase thin(Draw& draw, std::uint64_t /*index*/) {
  const Point<double> a = lattice_point(draw);
  const Point<double> b = lattice_point(draw);
  PathCase c = placed(draw, sketch({a, b, b}, four));
  Points& ring = c.paths.points;
  const double width = distance(ring[0], ring[1]) * draw.with_exponent(-draw.precision(), -4);
  double& moved = ring[0].x == ring[1].x ? ring[2].x : ring[2].y;
  moved = draw.fit(moved + width) == moved ? draw.near(moved) : moved + width;
  return c;
}

PathCase redundant(Draw& draw, std::uint64_t /*index*/) {
  const Points plain = lattice_sketch(draw).paths.points;
  Points ring;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    const Point<double>& next = plain[(i + 1) % plain.size()];
    ring.insert(ring.end(), draw.chance(4) ? 2 : 1, {2 * plain[i].x, 2 * plain[i].y});
    if (draw.chance(2)) ring.push_back({plain[i].x + next.x, plain[i].y + next.y});
  }
  return placed(draw, sketch(ring, {0, 0, 8, 8}));
}

/// A star about the window's middle. One in eight has hundreds of vertices.
PathCase many_vertices(Draw& draw, std::uint64_t /*index*/) {
  const int quarter = draw.chance(8) ? draw.between(20, 90) : draw.between(3, 10);
  double radius = draw.between(20, 60);
  Points ring;
  for (int k = 0; k < 4 * quarter; ++k) {
    radius = std::clamp(radius + draw.between(-6, 6), 15.0, 70.0);
    const double y = k % quarter;
    Point<double> p{radius * (quarter - y), radius * y};
    for (int turn = 0; turn < k / quarter; ++turn) p = {0 - p.y, p.x};
    ring.push_back(p);
  }
  const double half = 1.0 * quarter * draw.between(10, 50);
  PathCase c = sketch(ring, {-half, -half, half, 2 * half});
  if (draw.type() == Type::i32) return c;
  return placed(draw, mapped(c, [](double x, double y) {
                  return Point<double>{x / 512, y / 512};
                }));
}

PathCase without_area(Draw& draw, std::uint64_t /*index*/) {
  PathCase c = lattice_sketch(draw);
  c.window.xmax = c.window.xmin;
  if (draw.chance(4)) c.window.ymax = c.window.ymin;
  return placed(draw, c);
}

PathCase far_vertex(Draw& draw, std::uint64_t index) {
  PathCase c = anywhere(draw, index);
  const int room = std::max(draw.greatest_exponent() - std::ilogb(draw.scale()) - 1, 1);
  const double reach = Draw::power(draw.between(1, std::min(room, 40)));
  Point<double>& p = c.paths.points[0];
  p = draw.fit(Point<double>{p.x * reach, p.y * reach});
  c.paths.points = untangled(c.paths.points);
  return c;
}

/// A small scene far from the origin, as in map coordinates.
PathCase far_scene(Draw& draw, std::uint64_t index) {
  const PathCase c = draw.chance(2) ? anywhere(draw, index) : touching(draw, index);
  const int from = std::ilogb(draw.scale());
  const int to = std::min(from + draw.precision() - 6, draw.greatest_exponent() - 1);
  const Point<double> shift{draw.with_exponent(from, to), draw.with_exponent(from, to)};
  return mapped(c, [&](double x, double y) { return Point<double>{x + shift.x, y + shift.y}; });
}

PathCase huge(Draw& draw, std::uint64_t index) {
  const int most = draw.greatest_exponent();
  draw.set_scale(draw.chance(2) ? most - draw.between(1, 3) : most / 2 + draw.between(-2, 4));
  return anywhere(draw, index);
}

PathCase minute(Draw& draw, std::uint64_t index) {
  const int least = draw.least_exponent();
  draw.set_scale((draw.chance(3) ? least / 2 : least) + draw.between(3, draw.precision() + 4));
  return anywhere(draw, index);
}

constexpr Family<PathCase> sketch_table[] = {
    {"grid", small_grid},
    {"uniform", anywhere},
    {"on-border", touching},
    {"near-border", nearly_touching},
    {"near-corner", near_corner},
    {"along-side", edge_on_side},
    {"through-corner", edge_through_corner},
    {"reflex", reflex},
    {"surrounding", surrounding},
    {"circling", circling},
    {"spiral", spiral},
    {"comb", comb},
    {"thin", thin},
    {"redundant", redundant},
    {"many-vertices", many_vertices},
    {"flat-window", without_area},
    {"far-vertex", far_vertex},
    {"offset", far_scene},
    {"past-corner", edge_past_corner},
    {"speck", speck},
    {"coast", long_coast},
    {"close-up", coast_close_up},
    {"noisy-plot", noisy_plot},
    {"overflow", huge, Range::full},
    {"subnormal", minute, Range::full},
};

/// The length of one lattice step: whole, a short decimal, or anything.
double lattice_step(Draw& draw) {
  if (draw.type() == Type::i32) return draw.pick(std::array{1, 3, 10, 25, 100, 301});
  if (draw.chance(2)) return draw.between(1, 12) / 10.0;
  return draw.scale() * (1.5 + draw.signed_unit()) / 32;
}

}  // namespace

std::span<const Family<PathCase>> shared_sketches() { return sketch_table; }

std::vector<std::string_view> small_sketch_names(Range range) {
  auto names = family_names(sketch_table, range);
  for (const std::string_view large : {"coast", "close-up", "noisy-plot"}) std::erase(names, large);
  return names;
}

void start_anywhere(Draw& draw, Points& ring) {
  const int start = draw.between(0, static_cast<int>(ring.size()) - 1);
  if (ring.size() < 20'000) std::rotate(ring.begin(), ring.begin() + start, ring.end());
}

Point<double> border_point(Draw& draw, const Window<double>& w) {
  Point<double> p = draw.corner(w);
  const int choice = draw.between(0, 4);
  if (choice < 2) p.x = draw.between(static_cast<int>(w.xmin), static_cast<int>(w.xmax));
  if (choice > 2) p.y = draw.between(static_cast<int>(w.ymin), static_cast<int>(w.ymax));
  return p;
}

PathCase lattice_sketch(Draw& draw) {
  return sketch(
      untangled(
          several(draw.between(3, 7),
                  [&] { return draw.chance(2) ? border_point(draw, four) : lattice_point(draw); })),
      four);
}

PathCase placed(Draw& draw, PathCase c) {
  const bool transpose = draw.chance(2);
  Point<double> step{draw.sign(), draw.sign()};
  Point<double> origin{0, 0};
  if (draw.type() == Type::i32 || draw.chance(2)) {
    const double length = lattice_step(draw);
    step.x *= length;
    step.y *= draw.chance(2) ? length : length * (1 + draw.between(1, 4) / 4.0);
    origin = {length * draw.between(-9, 9), length * draw.between(-9, 9)};
  }
  return mapped(std::move(c), [&](double x, double y) {
    if (transpose) std::swap(x, y);
    return draw.fit(Point<double>{origin.x + step.x * x, origin.y + step.y * y});
  });
}

}  // namespace clipcheck
