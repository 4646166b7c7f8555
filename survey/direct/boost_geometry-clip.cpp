#include <boost/geometry.hpp>

#include "call.hpp"

Output call(const Input& in) {
  namespace model = boost::geometry::model;
  using Point = model::point<double, 2, boost::geometry::cs::cartesian>;
  model::multi_linestring<model::linestring<Point>> lines;
  boost::geometry::intersection(model::linestring<Point>{{in.x1, in.y1}, {in.x2, in.y2}},
                                model::box<Point>{{in.left, in.bottom}, {in.right, in.top}}, lines);
  Output out;
  boost::geometry::for_each_point(lines, [&](const Point& p) {
    out.insert(out.end(), {p.get<0>(), p.get<1>()});
  });
  return out;
}
