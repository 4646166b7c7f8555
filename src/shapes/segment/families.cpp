#include "shapes/segment/task.hpp"

#include <utility>

#include "shapes/segment/rows.hpp"
#include "shapes/segment/symmetry.hpp"
#include "task/family.hpp"

namespace clipcheck {
namespace {

Case uniform(Draw& draw, std::uint64_t /*index*/) {
  return {{draw.point(), draw.point()}, draw.window()};
}

/// Reversed and transposed at random.
Case any_way(Draw& draw, Case c) {
  if (draw.chance(2)) c = reversed(c);
  return draw.chance(2) ? transposed(c) : c;
}

/// Every segment between the points of -2..6 squared, against two windows; then random small ones.
Case grid(Draw& draw, std::uint64_t index) {
  if (index >= exhaustive_grid_cases) {
    Coordinates v;
    for (double& value : v) value = draw.between(-6, 6);
    return to_case(v);
  }
  std::uint64_t digits = index * 7919 % exhaustive_grid_cases;  // A short run still spreads out.
  const auto next = [&] { return static_cast<double>(std::exchange(digits, digits / 9) % 9) - 2; };
  const Segment<double> segment{{next(), next()}, {next(), next()}};
  return {segment, digits == 0 ? Window<double>{0, 0, 4, 4} : Window<double>{1, -1, 4, 3}};
}

/// Numbers as people type them, which no float holds. Half of the segments are diagonals.
Case tenths(Draw& draw, std::uint64_t /*index*/) {
  Coordinates v;
  for (double& value : v) value = draw.between(-12, 12) / 10.0;
  const bool diagonal = draw.chance(2);
  for (std::size_t i = 0; diagonal && i < v.size(); i += 2) v[i + 1] = v[i];
  return draw.chance(2) ? mirrored(draw.fit(to_case(v))) : to_case(v);
}

/// A bound, a few ulps off one, or anything.
double about(Draw& draw, double low, double high) {
  const double bound = draw.chance(2) ? low : high;
  const int choice = draw.between(0, 3);
  return choice == 0 ? bound : choice == 1 ? draw.near(bound) : 2 * draw.value();
}

Point<double> about(Draw& draw, const Window<double>& w) {
  return {about(draw, w.xmin, w.xmax), about(draw, w.ymin, w.ymax)};
}

Case vertical(Draw& draw, std::uint64_t /*index*/) {
  const auto w = draw.window();
  const auto a = about(draw, w);
  return {{a, {a.x, about(draw, w.ymin, w.ymax)}}, w};
}

Case horizontal(Draw& draw, std::uint64_t index) { return transposed(vertical(draw, index)); }

Case along_side(Draw& draw, std::uint64_t index) {
  Case c = vertical(draw, index);
  c.segment.a.x = c.segment.b.x = draw.corner(c.window).x;
  if (!draw.chance(3)) c.segment.a.x = draw.near(c.segment.a.x);
  if (draw.chance(2)) c.segment.b.x = draw.chance(2) ? c.segment.a.x : draw.near(c.segment.b.x);
  return any_way(draw, c);
}

/// Through `target`, exactly if the arithmetic happens to be exact.
Segment<double> aimed_at(Draw& draw, const Point<double>& target) {
  const Point<double> step{draw.value(), draw.value()};
  const double before = draw.between(1, 3);
  const double after = draw.between(1, 3);
  return {{target.x - before * step.x, target.y - before * step.y},
          {target.x + after * step.x, target.y + after * step.y}};
}

Case through_corner(Draw& draw, std::uint64_t /*index*/) {
  const auto w = draw.window();
  if (!draw.chance(8)) return {aimed_at(draw, draw.corner(w)), w};
  const Point<double> size{w.xmax - w.xmin, w.ymax - w.ymin};  // Through two corners.
  const Case c{{{w.xmin - size.x, w.ymin - size.y}, {w.xmax + size.x, w.ymax + size.y}}, w};
  return any_way(draw, draw.chance(2) ? mirrored(c) : c);
}

/// Off the corner by a few ulps, or by any amount up to the scale.
Case grazing_corner(Draw& draw, std::uint64_t index) {
  Case c = through_corner(draw, index);
  double& x = c.segment.b.x;
  x = draw.chance(2) ? draw.near(x) : x + draw.scale() * draw.with_exponent(-draw.precision(), -3);
  return any_way(draw, c);
}

Case border_ends(Draw& draw, std::uint64_t /*index*/) {
  const auto w = draw.window();
  const auto on_border = [&] {
    Point<double> p = draw.corner(w);
    const double t = std::fabs(draw.signed_unit());
    const int choice = draw.between(0, 2);
    if (choice == 0) p.x = w.xmin * t + w.xmax * (1 - t);
    if (choice == 1) p.y = w.ymin * t + w.ymax * (1 - t);
    return draw.chance(4) ? Point<double>{draw.near(p.x), draw.near(p.y)} : p;
  };
  return any_way(draw, {{on_border(), draw.chance(3) ? on_border() : draw.point()}, w});
}

Case zero_length(Draw& draw, std::uint64_t /*index*/) {
  const auto w = draw.window();
  const auto a = about(draw, w);
  return {{a, draw.chance(4) ? Point<double>{draw.near(a.x), draw.near(a.y)} : a}, w};
}

Case flat_window(Draw& draw, std::uint64_t /*index*/) {
  auto w = draw.window();
  w.xmax = w.xmin;
  return any_way(draw, {{about(draw, w), about(draw, w)}, w});
}

Case point_window(Draw& draw, std::uint64_t /*index*/) {
  const Point<double> p{draw.value(), draw.value()};
  const Window<double> w{p.x, p.y, p.x, p.y};
  return {draw.chance(2) ? aimed_at(draw, p) : Segment<double>{about(draw, w), about(draw, w)}, w};
}

Case tiny_window(Draw& draw, std::uint64_t index) {
  Case c = point_window(draw, index);
  const double size = draw.scale() * Draw::power(draw.between(-draw.precision(), -4));
  auto& w = c.window;
  w = draw.chance(2) ? Window<double>{draw.near(w.xmin), draw.near(w.ymin), draw.near(w.xmax),
                                      draw.near(w.ymax)}
                     : Window<double>{w.xmin - size, w.ymin - size, w.xmax + size, w.ymax + size};
  return c;
}

/// Crosses the line of a side at a very small angle.
Case near_parallel(Draw& draw, std::uint64_t index) {
  Case c = uniform(draw, index);
  if (draw.chance(4)) c = draw.fit(translated(c, -c.window.xmin, 0));
  const double side = draw.corner(c.window).x;
  const double tilt = draw.scale() * draw.with_exponent(-draw.precision(), -4);
  c.segment.a.x = side + tilt;
  c.segment.b.x = side - tilt * std::fabs(2 * draw.signed_unit());
  return any_way(draw, c);
}

Case far_ends(Draw& draw, std::uint64_t index) {
  Case c = uniform(draw, index);
  const int room = std::max(draw.greatest_exponent() - std::ilogb(draw.scale()) - 1, 1);
  const double reach = Draw::power(draw.between(1, draw.chance(2) ? room : std::min(room, 40)));
  const Point<double> middle{draw.value(), draw.value()};
  const Point<double> step{draw.value() * reach, draw.value() * reach};
  c.segment.a = {middle.x + step.x, middle.y + step.y};
  if (draw.chance(2)) c.segment.b = {middle.x - step.x, middle.y - step.y};
  return any_way(draw, c);
}

/// A small scene far from the origin, as in map coordinates.
Case offset(Draw& draw, std::uint64_t index) {
  const Case c = uniform(draw, index);
  const int from = std::ilogb(draw.scale());
  const int to = std::min(from + draw.precision(), draw.greatest_exponent() - 1);
  const Point<double> shift{draw.with_exponent(from, to), draw.with_exponent(from, to)};
  return translated(c, shift.x, shift.y);
}

Case mixed_magnitudes(Draw& draw, std::uint64_t /*index*/) {
  Coordinates v;
  for (double& value : v) {
    value = draw.chance(12) ? 0.0 * draw.sign()
                            : draw.with_exponent(draw.least_exponent(), draw.greatest_exponent());
  }
  return to_case(v);
}

Case any_shape(Draw& draw, std::uint64_t index) {
  constexpr std::array shapes{uniform, uniform, through_corner, border_ends, along_side};
  return shapes[draw.between(0, shapes.size() - 1)](draw, index);
}

/// Differences overflow at the top of the range, and products from half its exponent on.
Case overflow(Draw& draw, std::uint64_t index) {
  const int most = draw.greatest_exponent();
  draw.set_scale(draw.chance(2) ? most - draw.between(0, 2) : most / 2 + draw.between(-2, 4));
  return any_shape(draw, index);
}

Case subnormal(Draw& draw, std::uint64_t index) {
  const int least = draw.least_exponent();
  draw.set_scale((draw.chance(3) ? least / 2 : least) + draw.between(1, draw.precision() + 4));
  return any_shape(draw, index);
}

constexpr Family<Case> segment_table[] = {
    {"grid", grid},
    {"tenths", tenths},
    {"uniform", uniform},
    {"vertical", vertical},
    {"horizontal", horizontal},
    {"along-side", along_side},
    {"through-corner", through_corner},
    {"grazing-corner", grazing_corner},
    {"border-ends", border_ends},
    {"zero-length", zero_length},
    {"flat-window", flat_window},
    {"point-window", point_window},
    {"tiny-window", tiny_window},
    {"near-parallel", near_parallel},
    {"far-ends", far_ends},
    {"offset", offset},
    {"mixed-magnitudes", mixed_magnitudes},
    {"overflow", overflow, Range::full},
    {"subnormal", subnormal, Range::full},
};

}  // namespace

std::vector<std::string_view> segment_families(Range range) {
  return family_names(segment_table, range);
}

Rows make_segment_case(std::string_view family, Draw& draw, std::uint64_t index) {
  return rows_of(draw.fit(family_named(segment_table, family).make(draw, index)));
}

}  // namespace clipcheck
