// Small rings that cross, touch and overlap, in every way that a lattice makes hard.
#pragma once

#include <numbers>

#include "shapes/path/rows.hpp"
#include "task/draw.hpp"

namespace clipcheck {

/// Some rings become one with the ring before, as a keyhole: by a bridge that is walked both ways.
inline PathCase joined_at_times(Draw& draw, const std::vector<Points>& rings,
                                const Window<double>& window) {
  PathCase c{{}, window};
  for (Points ring : rings) {
    if (!c.paths.ends.empty() && draw.chance(4)) {
      ring.insert(ring.end(), {Point(ring[0]), c.paths.points.back()});
      c.paths.ends.pop_back();
    }
    add_path(c.paths, ring);
  }
  return c;
}

/// A few rings of points from `point()`, in a window between two more.
template <class MakePoint>
PathCase tangle_of(Draw& draw, const MakePoint& point) {
  const auto fitted = [&] { return draw.fit(point()); };
  std::vector<Points> rings(draw.between(1, 3));
  for (Points& ring : rings) {
    ring.resize(draw.between(2, 9));
    for (Point<double>& p : ring) p = fitted();
  }
  PathCase c = joined_at_times(draw, rings, bounding_box(Segment{fitted(), fitted()}));
  if (draw.chance(3)) c.window = box_of(c.paths.points);
  return c;
}

/// Round rings of all sizes, which turn either way. Most are clear of each other, or nested.
inline PathCase scattered_rings(Draw& draw) {
  std::vector<Points> rings(draw.between(2, 5));
  for (Points& ring : rings) {
    const double radius = Draw::power(draw.between(2, 9));
    const Point<double> centre{120 * draw.signed_unit(), 120 * draw.signed_unit()};
    const int corners = draw.between(3, 12);
    const double angle = (draw.chance(2) ? 2 : -2) * std::numbers::pi / corners;
    for (int i = 0; i < corners; ++i) {
      ring.push_back({std::rint(centre.x + radius * std::cos(angle * i)),
                      std::rint(centre.y + radius * std::sin(angle * i))});
    }
  }
  return joined_at_times(draw, rings, {-100, -100, 100, 100});
}

inline PathCase tangle(Draw& draw) {
  const bool is_whole = draw.type() == Type::i32;
  const int size = draw.between(2, 16);
  const auto whole = [&](int reach) { return 1.0 * draw.between(-reach, reach); };
  const auto stepped = [&](double v) {
    return step(v, draw.between(-size, size), draw.type(), Range::full);
  };
  const double scale = is_whole ? Draw::power(draw.between(4, 28)) : 1;
  const auto any = [&] { return Point{scale * draw.signed_unit(), scale * draw.signed_unit()}; };
  const std::array anchors{any(), any(), any(), any()};
  switch (draw.between(0, 7)) {
    case 0:  // A small grid.
      return tangle_of(draw, [&] { return Point{whole(size), whole(size)}; });
    case 1:  // A long and low one, on which edges run side by side.
      return tangle_of(draw, [&] { return Point{whole(40 * size), whole(3)}; });
    case 2:  // Neighbouring values, on both sides of a power of two.
      return tangle_of(draw, [&] { return Point{stepped(1), stepped(-2)}; });
    case 3:  // Edges that nearly coincide.
      return tangle_of(draw, [&] {
        const Point<double> p = draw.pick(anchors);
        return Point{draw.near(p.x), draw.near(p.y)};
      });
    case 4:  // Nearly on one line through the origin, where floating-point cells are far smaller.
      return tangle_of(draw, [&] {
        const double t =
            draw.signed_unit() * Draw::power(draw.chance(2) ? 0 : -draw.between(0, 12));
        if (draw.chance(6)) return any();
        return Point{draw.near(t * anchors[0].x), draw.near(t * anchors[0].y)};
      });
    case 5:  // Tenths, which floating point does not hold.
      return tangle_of(draw, [&] {
        return Point{scale * whole(size) / 10, scale * whole(size) / 10};
      });
    case 6:
      return scattered_rings(draw);
    default:
      return tangle_of(draw, any);
  }
}

}  // namespace clipcheck
