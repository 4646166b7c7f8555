#include <clipcheck/plugin.h>

#include <boost/geometry.hpp>
#include <vector>

namespace {

namespace bg = boost::geometry;
using Point = bg::model::d2::point_xy<double>;
using Polygon = bg::model::polygon<Point, false>;  // Counter-clockwise, and closed.

bg::model::box<Point> box_of(const double w[4]) { return {{w[0], w[1]}, {w[2], w[3]}}; }

Polygon polygon_of(const double* xy, const size_t* ends, size_t rings) {
  Polygon polygon;
  for (size_t r = 0, start = 0; r < rings; start = ends[r++]) {
    auto& ring = r == 0 ? polygon.outer() : polygon.inners().emplace_back();
    for (size_t i = start; i < ends[r]; ++i) ring.emplace_back(xy[2 * i], xy[2 * i + 1]);
    ring.emplace_back(xy[2 * start], xy[2 * start + 1]);
  }
  return polygon;
}

}  // namespace

int clipcheck_polygon_hit(const double* xy, const size_t* ends, size_t rings, const double w[4]) {
  return bg::intersects(polygon_of(xy, ends, rings), box_of(w)) ? CLIPCHECK_VISIBLE
                                                                : CLIPCHECK_HIDDEN;
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      clipcheck_paths* out) {
  std::vector<Polygon> parts;
  bg::intersection(polygon_of(xy, ends, rings), box_of(w), parts);
  const auto add = [out](const Polygon::ring_type& ring) {
    for (const Point& p : ring) out->add(out, p.x(), p.y());
    out->end(out);
  };
  for (const Polygon& part : parts) {
    add(part.outer());
    for (const auto& hole : part.inners()) add(hole);
  }
  return CLIPCHECK_VISIBLE;
}
