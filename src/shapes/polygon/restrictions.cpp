#include "shapes/polygon/task.hpp"

#include "reference/rational.hpp"
#include "shapes/path/sizes.hpp"
#include "shapes/path/sketches.hpp"
#include "shapes/plane/distance.hpp"
#include "shapes/plane/orientation.hpp"

namespace clipcheck {
namespace {

/// Of a ring that does not cross itself.
bool turns_one_way(Path path) {
  const Points ring = open_ring(path);
  std::array<bool, 3> turns{};
  for (std::size_t i = 0; i < ring.size(); ++i)
    turns.at(1 + orientation(ring[i], ring[(i + 1) % ring.size()], ring[(i + 2) % ring.size()])) =
        true;
  return !(turns[0] && turns[2]);
}

bool is_rectangle(Path ring) {
  if (ring.size() != 4) return false;
  for (std::size_t i = 0; i < 3; ++i) {
    const auto [a, b, c] = std::array{convert<Rational>(ring[i]), convert<Rational>(ring[i + 1]),
                                      convert<Rational>(ring[(i + 2) % 4])};
    if (a == b || (a.x - b.x) * (c.x - b.x) + (a.y - b.y) * (c.y - b.y) != 0) return false;
  }
  return ring[3] != ring[0];
}

/// Andrew's monotone chain. It runs counter-clockwise.
Points convex_hull(Path path) {
  Points points(path.begin(), path.end());
  std::sort(points.begin(), points.end(), is_before);
  Points hull;
  for (int half = 0; half < 2; ++half) {
    const std::size_t start = hull.size();
    for (const Point<double>& p : points) {
      while (hull.size() >= start + 2 && orientation(hull[hull.size() - 2], hull.back(), p) <= 0)
        hull.pop_back();
      hull.push_back(p);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

/// A rectangle of whole numbers up to 4 times `reach`, scaled by a power of two so that its angles
/// stay right. Each side of the window is level with a vertex once in `one_in` times.
PathCase turned_rectangle(Draw& draw, int reach, int one_in) {
  const auto whole = [&](int most) { return 1.0 * draw.between(-most, most); };
  const int most_step = std::max(2, reach >> draw.between(0, 12));
  const Point<double> step{1.0 * draw.between(1, most_step), 1.0 * draw.between(1, most_step)};
  const int most_steps = std::max(1, reach / most_step);
  const double length = draw.between(1, most_steps);
  const double width = draw.chance(4) ? 1 : draw.between(1, most_steps);
  const Point<double> a{whole(reach), whole(reach) - reach};
  const Point<double> b{a.x + length * step.x, a.y + length * step.y};
  Points ring{a,
              b,
              {b.x - width * step.y, b.y + width * step.x},
              {a.x - width * step.y, a.y + width * step.x}};
  const auto bound = [&](double Point<double>::*axis) {
    const double level = draw.pick(ring).*axis;
    return draw.chance(one_in) ? level : level + whole(reach);
  };
  const Segment<double> diagonal{{bound(&Point<double>::x), bound(&Point<double>::y)},
                                 {bound(&Point<double>::x), bound(&Point<double>::y)}};
  const double unit = draw.type() == Type::i32 || draw.chance(2)
                          ? 1
                          : std::max(draw.scale() * Draw::power(-2 - std::ilogb(reach)),
                                     Draw::power(draw.least_exponent()));
  return mapped({{ring, {4}}, bounding_box(diagonal)}, [&](double x, double y) {
    return Point<double>{x * unit, y * unit};
  });
}

/// With so few bits that the glue's own test of the angles is exact.
int widest_reach(const Draw& draw) { return draw.type() == Type::f64 ? 1 << 22 : 1 << 9; }

PathCase nearly_level_rectangle(Draw& draw, std::uint64_t /*index*/) {
  PathCase c = turned_rectangle(draw, draw.chance(2) ? 6 : widest_reach(draw), 1);
  for (double* bound : {&c.window.xmin, &c.window.ymin, &c.window.xmax, &c.window.ymax})
    *bound = draw.near(*bound);
  return c;
}

constexpr Family<PathCase> restricted_table[] = {
    {"turned-grid", [](Draw& draw, std::uint64_t) { return turned_rectangle(draw, 4, 8); }},
    {"turned",
     [](Draw& draw, std::uint64_t) { return turned_rectangle(draw, widest_reach(draw), 1'000); }},
    {"turned-on-border", [](Draw& draw, std::uint64_t) { return turned_rectangle(draw, 300, 2); }},
    {"turned-near-border", nearly_level_rectangle},
    {"round", round_ring}};

}  // namespace

Rows within_polygon_terms(Rows input, const Contract& contract) {
  if (contract.shapes == Shapes::any || input.size() < 2 || input[0].size() < 6) return input;
  const PathCase c = path_case_of(input);
  const Path shell = each_path(c.paths)[0];
  const bool fits = contract.shapes == Shapes::triangle    ? shell.size() == 3
                    : contract.shapes == Shapes::rectangle ? is_rectangle(shell)
                                                           : turns_one_way(shell);
  if (fits) return {input[0], bounds_of(input)};
  Points ring = convex_hull(shell);
  if (ring.size() < 3) return input;  // It has no area, so it is no case.
  if (contract.shapes == Shapes::rectangle) {
    const auto box = corners(box_of(shell));
    ring.assign(box.begin(), box.end());
  }
  const auto nearest = std::min_element(
      ring.begin(), ring.end(),
      [&](const auto& p, const auto& q) { return distance(p, shell[0]) < distance(q, shell[0]); });
  std::rotate(ring.begin(), nearest, ring.end());
  if (contract.shapes == Shapes::triangle) ring.resize(3);
  // A shell turns the way that it does at its leftmost vertex.
  const Points open = open_ring(shell);
  const std::size_t n = open.size();
  const std::size_t i = std::min_element(open.begin(), open.end(), is_before) - open.begin();
  if (orientation(open[(i + n - 1) % n], open[i], open[(i + 1) % n]) < 0)
    std::reverse(ring.begin(), ring.end());
  return rows_of(PathCase{{ring, {ring.size()}}, c.window});
}

std::span<const Family<PathCase>> restricted_sketches() { return restricted_table; }

std::vector<std::string_view> restricted_polygon_families(Range range, Shapes shapes) {
  std::vector<std::string_view> names = small_sketch_names(range);
  if (shapes == Shapes::convex) names.emplace_back("round");
  if (shapes != Shapes::rectangle) return names;
  // The bounding boxes of these are like those of the others.
  for (const std::string_view name : {"through-corner", "reflex", "circling", "spiral", "comb",
                                      "redundant", "many-vertices", "past-corner"})
    std::erase(names, name);
  for (const auto& family : restricted_table) {
    if (family.name.starts_with("turned")) names.push_back(family.name);
  }
  return names;
}

}  // namespace clipcheck
