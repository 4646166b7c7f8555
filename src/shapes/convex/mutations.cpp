// Mutations that bring a case to a contact, or to within a few ulps of one.
#include "shapes/convex/sketch.hpp"
#include "shapes/convex/steps.hpp"
#include "shapes/convex/toolkit.hpp"

namespace clipcheck::convex {
namespace {

std::size_t any_place(Draw& draw, std::size_t count) {
  return draw.between(0, static_cast<int>(count) - 1);
}

Rows with_boxes_related(const Setting& setting, const Rows& input, Draw& draw) {
  const std::size_t first = draw.between(0, 1);
  const TurnedBox a(input[first]);
  TurnedBox b(input[1 - first]);
  const int how = draw.between(0, 3);
  if (how == 0) b = (draw.chance(2) ? a : b).respelt(draw.between(-2, 2), setting.terms);
  if (how == 1) b.angle = draw.between(-8, 8) * right_angle(setting.terms) / 2;
  if (how >= 2) {
    b.angle = a.angle;
    const double along = draw.between(-2, 2) * a.width / 4;
    const Point<double> centre =
        a.at(along, (a.height + draw.sign() * b.height) / 2, setting.terms);
    b.x = centre.x;
    b.y = centre.y;
  }
  return first == 0 ? rows_of(a, b) : rows_of(b, a);
}

/// Adds a vertex, or moves one, to the line of a side of either polygon.
Rows with_vertex_in_line(const Rows& input, Draw& draw) {
  const std::size_t row = draw.between(0, 1);
  Polygon points = polygon_of(input[row]);
  const Polygon other = polygon_of(input[draw.chance(4) ? row : 1 - row]);
  const std::size_t i = any_place(draw, other.size());
  const Point<double>& a = other[i];
  const Point<double>& b = other[(i + 1) % other.size()];
  const double t = draw.between(-2, 6) / 4.0;
  const Point<double> p =
      draw.chance(4) ? draw.point() : Point{a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
  (points.size() > 2 && draw.chance(2) ? points.emplace_back()
                                       : points[any_place(draw, points.size())]) = p;
  return with_row(input, row, flattened(points));
}

/// Changes one coordinate of a vertex, so that it is on the border of a half-space.
Rows with_vertex_on_border(const Setting& setting, Rows input, Draw& draw) {
  const ConvexView c = figure_of(setting, input);
  const HalfSpace border = draw.pick(c.half_spaces);
  double* p = &input.values[any_place(draw, c.count()) * c.axes];
  double side = border.offset;
  std::size_t steepest = 0;
  for (std::size_t k = 0; k < setting.own_axes(); ++k) {
    if (std::fabs(border.normal.at(k)) > std::fabs(border.normal.at(steepest))) steepest = k;
  }
  for (std::size_t k = 0; k < setting.own_axes(); ++k)
    side += k == steepest ? 0 : border.normal.at(k) * p[k];
  p[steepest] = -side / border.normal.at(steepest);
  return input;
}

Rows with_a_number_changed(const Setting& setting, Rows input, Mutator& mutator) {
  Draw& draw = mutator.draw;
  const std::size_t count = input.values.size();
  const std::size_t place = any_place(draw, count);
  const std::size_t stride = setting.is_of_boxes() ? 5 : setting.axes();
  const double old = input.values[place];
  const std::array choices{draw.near(old),
                           old + old * draw.with_exponent(-draw.precision(), 1),
                           input.values[place % stride + stride * any_place(draw, count / stride)],
                           1.0 * draw.between(-8, 8),
                           draw.value(),
                           mutator.constant(),
                           old + mutator.constant()};
  input.values[place] = draw.pick(choices);
  return input;
}

}  // namespace

Rows mutate(const Task& task, const Rows& input, Mutator& mutator) {
  const Setting setting = setting_of(task);
  Draw& draw = mutator.draw;
  if (draw.chance(16)) return draw.pick(images_of(setting, input)).input;
  Rows next = !draw.chance(3)                      ? with_a_number_changed(setting, input, mutator)
              : setting.is_of_boxes()              ? with_boxes_related(setting, input, draw)
              : setting.problem == Problem::window ? with_vertex_in_line(input, draw)
                                                   : with_vertex_on_border(setting, input, draw);
  for (std::size_t row = 0; row < 2 && setting.problem == Problem::window; ++row) {
    if (next[row].size() > 4)
      next = with_row(next, row, flattened(hull_of(polygon_of(next[row]), draw)));
  }
  return next;
}

}  // namespace clipcheck::convex
