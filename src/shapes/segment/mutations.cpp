// Mutations that know the input is a segment and a window. Each is written for one end and one
// axis; the case is turned at random before, and back after.
#include "shapes/segment/toolkit.hpp"

#include <numbers>

#include "shapes/segment/rows.hpp"
#include "shapes/segment/symmetry.hpp"
#include "task/draw.hpp"

namespace clipcheck {
namespace {

/// One of the x coordinates. Moving a bound past the other one takes that along.
void set_any_x(Draw& draw, Case& c, double value) {
  auto& w = c.window;
  const double width = w.xmax - w.xmin;
  switch (draw.between(0, 2)) {
    case 0:
      c.segment.a.x = value;
      break;
    case 1:
      w.xmin = value;
      if (w.xmax < value) w.xmax = value + width;
      break;
    default:
      w.xmax = value;
      if (w.xmin > value) w.xmin = value - width;
  }
}

double& any_x(Draw& draw, Case& c) {
  return draw.chance(2) ? c.segment.a.x : draw.chance(2) ? c.window.xmin : c.window.xmax;
}

void snap_to_side(Draw& draw, Case& c) { c.segment.a.x = draw.corner(c.window).x; }
void snap_to_corner(Draw& draw, Case& c) { c.segment.a = draw.corner(c.window); }
void make_parallel(Draw& /*draw*/, Case& c) { c.segment.a.x = c.segment.b.x; }
void make_zero_length(Draw& /*draw*/, Case& c) { c.segment.a = c.segment.b; }
void flatten_window(Draw& /*draw*/, Case& c) { c.window.xmax = c.window.xmin; }
void mirror(Draw& draw, Case& c) { c = draw.chance(2) ? mirrored(c) : transposed(c); }
void redraw(Draw& draw, Case& c) {
  set_any_x(draw, c, draw.chance(2) ? draw.between(-8, 8) : draw.value());
}

void step_by_ulps(Draw& draw, Case& c) {
  double& x = any_x(draw, c);
  x = draw.near(x);
}

/// By any fraction of itself or of the segment's extent, which lets the search climb.
void nudge(Draw& draw, Case& c) {
  double& x = any_x(draw, c);
  const double size = draw.chance(2) ? x : c.segment.b.x - c.segment.a.x;
  x += size * draw.with_exponent(-draw.precision(), 1);
}

void aim_through_corner(Draw& draw, Case& c) {
  const auto corner = draw.corner(c.window);
  const double reach = draw.chance(2) ? 1 : std::fabs(draw.with_exponent(-8, 8));
  const auto& b = c.segment.b;
  c.segment.a = {corner.x + (corner.x - b.x) * reach, corner.y + (corner.y - b.y) * reach};
}

/// Keeps the direction, and puts the segment across the window.
void move_onto_window(Draw& draw, Case& c) {
  auto& [a, b] = c.segment;
  const auto& w = c.window;
  const double t = std::fabs(draw.signed_unit());
  const Point<double> run{b.x - a.x, b.y - a.y};
  a = {w.xmin / 2 + w.xmax / 2 - t * run.x, w.ymin / 2 + w.ymax / 2 - t * run.y};
  b = {a.x + run.x, a.y + run.y};
}

void scale(Draw& draw, Case& c) {
  const int most = draw.chance(2) ? 4 : draw.greatest_exponent();
  const double factor =
      draw.chance(4) ? 10 * std::fabs(draw.signed_unit()) : Draw::power(draw.between(-most, most));
  c = scaled(c, factor, draw.chance(3) ? 1 : factor);
}

void translate(Draw& draw, Case& c) {
  c = translated(c, draw.chance(2) ? draw.value() : -any_x(draw, c), 0);
}

void take_coordinate(Draw& draw, Case& c, double constant) { set_any_x(draw, c, constant); }

/// A constant as the segment's slope or angle.
void take_slope(Draw& draw, Case& c, double slope) {
  if (draw.chance(4)) slope = std::tan(draw.chance(2) ? slope : slope * std::numbers::pi / 180);
  auto& [a, b] = c.segment;
  a.y = b.y + (draw.chance(4) ? -slope : slope) * (a.x - b.x);
}

/// A constant as the width of the segment or the window.
void take_extent(Draw& draw, Case& c, double extent) {
  draw.chance(2) ? c.segment.a.x = c.segment.b.x - extent : c.window.xmax = c.window.xmin + extent;
}

/// A mutation that is listed twice is twice as likely.
constexpr std::array segment_mutations{
    snap_to_side, snap_to_corner, make_parallel,      make_zero_length, flatten_window, mirror,
    redraw,       redraw,         step_by_ulps,       step_by_ulps,     nudge,          nudge,
    nudge,        nudge,          aim_through_corner, move_onto_window, scale,          translate};
constexpr std::array uses_of_constants{take_coordinate, take_coordinate, take_coordinate,
                                       take_slope,      take_slope,      take_extent};

}  // namespace

Rows mutate_segment(const Task& /*task*/, const Rows& input, Mutator& mutator) {
  Draw& draw = mutator.draw;
  const bool reverse = draw.chance(2);
  const bool transpose = draw.chance(2);
  const auto turn = [&](Case c) {
    if (reverse) c = reversed(c);
    return transpose ? transposed(c) : c;
  };
  Case c = turn(case_of(input));
  if (draw.chance(4)) {
    const double constant = mutator.constant();
    draw.pick(uses_of_constants)(draw, c, constant);
  } else {
    draw.pick(segment_mutations)(draw, c);
  }
  return rows_of(turn(c));
}

}  // namespace clipcheck
