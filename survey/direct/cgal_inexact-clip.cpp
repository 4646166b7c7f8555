#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Intersections_2/Iso_rectangle_2_Segment_2.h>

#include "call.hpp"

Output call(const Input& in) {
  using Point = CGAL::Epick::Point_2;
  const CGAL::Object found = CGAL::intersection(
      CGAL::Epick::Segment_2(Point(in.x1, in.y1), Point(in.x2, in.y2)),
      CGAL::Epick::Iso_rectangle_2(Point(in.left, in.bottom), Point(in.right, in.top)));
  if (const auto* p = CGAL::object_cast<Point>(&found)) return {p->x(), p->y()};
  const auto* s = CGAL::object_cast<CGAL::Epick::Segment_2>(&found);
  if (s == nullptr) return {};
  return {s->source().x(), s->source().y(), s->target().x(), s->target().y()};
}
