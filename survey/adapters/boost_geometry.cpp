#include <boost/geometry.hpp>
#include <vector>

#include "conventions.hpp"

namespace {

namespace bg = boost::geometry;
using Point = bg::model::d2::point_xy<double>;
using Line = bg::model::linestring<Point>;

bg::model::box<Point> box_of(const double w[4]) { return {{w[0], w[1]}, {w[2], w[3]}}; }

Line line_of(const double* xy, size_t count) {
  Line line;
  for (size_t i = 0; i < count; ++i) line.emplace_back(xy[2 * i], xy[2 * i + 1]);
  return line;
}

std::vector<Line> pieces_of(const double* xy, size_t count, const double w[4]) {
  std::vector<Line> pieces;
  bg::intersection(line_of(xy, count), box_of(w), pieces);
  return pieces;
}

}  // namespace

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  const std::vector<Line> pieces = pieces_of(s, 2, w);
  if (pieces.empty()) return CLIPCHECK_HIDDEN;
  const Point a = pieces.front().front();
  const Point b = pieces.back().back();
  return visible(out, a.x(), a.y(), b.x(), b.y());
}

int clipcheck_polyline(const double* xy, size_t count, const double w[4], clipcheck_paths* out) {
  for (const Line& piece : pieces_of(xy, count, w)) {
    for (const Point& p : piece) out->add(out, p.x(), p.y());
    out->end(out);
  }
  return CLIPCHECK_VISIBLE;
}

int clipcheck_polyline_hit(const double* xy, size_t count, const double w[4]) {
  return bg::intersects(line_of(xy, count), box_of(w)) ? CLIPCHECK_VISIBLE : CLIPCHECK_HIDDEN;
}
