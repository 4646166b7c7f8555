#include <boost/geometry.hpp>

#include "call.hpp"

Output call(const Input& in) {
  namespace model = boost::geometry::model;
  using Point = model::point<double, 2, boost::geometry::cs::cartesian>;
  model::polygon<Point, false> polygon;
  boost::geometry::read_wkt(in.wkt, polygon);
  model::multi_polygon<decltype(polygon)> parts;
  boost::geometry::intersection(polygon,
                                model::box<Point>{{in.left, in.bottom}, {in.right, in.top}}, parts);
  Output out;
  boost::geometry::for_each_point(parts, [&](const Point& p) {
    out.insert(out.end(), {p.get<0>(), p.get<1>()});
  });
  return out;
}
