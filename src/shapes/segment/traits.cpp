#include "shapes/segment/traits.hpp"

#include "shapes/segment/rows.hpp"

namespace clipcheck {

Traits traits_of(const Rows& input, const Truth& truth) {
  const Case c = case_of(input);
  const auto& [a, b] = c.segment;
  const Window<double>& w = c.window;
  const bool meets = truth.contact != Contact::none;
  const Window<double> box = bounding_box(c.segment);
  const Window<double> seen = bounding_box(truth.rounded);
  const std::array beyond{box.xmin<w.xmin, box.ymin<w.ymin, box.xmax> w.xmax, box.ymax> w.ymax};
  TraitList list(input);
  list.add({meets && beyond[0] && seen.xmin == w.xmin, meets && beyond[1] && seen.ymin == w.ymin,
            meets && beyond[2] && seen.xmax == w.xmax, meets && beyond[3] && seen.ymax == w.ymax,
            beyond[0], beyond[1], beyond[2], beyond[3]});
  const bool first = contains(w, a);
  const bool second = contains(w, b);
  list.add({first, second, first && second, !first && !second, !meets,
            truth.contact == Contact::touch, truth.contact == Contact::along,
            truth.contact == Contact::inside, truth.on_max_side});

  const double dx = box.xmax - box.xmin;
  const double dy = box.ymax - box.ymin;
  const bool oblique = dx > 0 && dy > 0;
  const double reach = 1e-12 * largest_magnitude(input[0]);
  bool level = false;
  bool at_corner = false;
  for (const Point<double>& p : corners(w)) {
    level |= p.x == a.x || p.x == b.x || p.y == a.y || p.y == b.y;
    at_corner |= oblique && distance(p, c.segment) <= reach;
  }
  list.add({level, at_corner, a == b, dx == 0 && dy > 0, dy == 0 && dx > 0, oblique, b.x < a.x,
            a.x < b.x, b.y < a.y, a.y < b.y, oblique && std::min(dx, dy) < 1e-6 * std::max(dx, dy),
            (dx > 0 && dx < 1e-8) || (dy > 0 && dy < 1e-8),
            meets && size_of(seen) < 1e-6 * size_of(box)});
  return list.bits();
}

int region_pair(const Case& c) {
  const auto band = [](double v, double low, double high) { return int{v >= low} + int{v > high}; };
  const auto region = [&](const Point<double>& p) {
    return band(p.x, c.window.xmin, c.window.xmax) + 3 * band(p.y, c.window.ymin, c.window.ymax);
  };
  return 9 * region(c.segment.a) + region(c.segment.b);
}

}  // namespace clipcheck
