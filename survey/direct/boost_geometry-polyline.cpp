#include <boost/geometry.hpp>

#include "call.hpp"

Output call(const Input& in) {
  namespace model = boost::geometry::model;
  using Point = model::point<double, 2, boost::geometry::cs::cartesian>;
  model::linestring<Point> line;
  for (std::size_t i = 0; i < in.xy.size(); i += 2) line.emplace_back(in.xy[i], in.xy[i + 1]);
  model::multi_linestring<model::linestring<Point>> lines;
  boost::geometry::intersection(line, model::box<Point>{{in.left, in.bottom}, {in.right, in.top}},
                                lines);
  Output out;
  boost::geometry::for_each_point(lines, [&](const Point& p) {
    out.insert(out.end(), {p.get<0>(), p.get<1>()});
  });
  return out;
}
