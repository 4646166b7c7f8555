// Small rings that cross, touch and overlap, in every way that a lattice makes hard.
#pragma once

#include "shapes/path/rows.hpp"
#include "task/draw.hpp"

namespace clipcheck {

/// A few rings of points from `point()`, in a window between two more.
template <class MakePoint>
PathCase tangle_of(Draw& draw, const MakePoint& point) {
  const auto fitted = [&] { return draw.fit(point()); };
  PathCase c{{}, bounding_box(Segment{fitted(), fitted()})};
  for (int rings = draw.between(1, 3); rings > 0; --rings) {
    Points ring(draw.between(2, 9));
    for (Point<double>& p : ring) p = fitted();
    add_path(c.paths, ring);
  }
  if (draw.chance(3)) c.window = box_of(c.paths.points);
  return c;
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
  switch (draw.between(0, 6)) {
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
    default:
      return tangle_of(draw, any);
  }
}

}  // namespace clipcheck
