#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Intersections_2/Iso_rectangle_2_Segment_2.h>

#include "conventions.hpp"

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
  const auto found = CGAL::intersection(Kernel::Segment_2({s[0], s[1]}, {s[2], s[3]}),
                                        Kernel::Iso_rectangle_2(w[0], w[1], w[2], w[3]));
  if (!found) return CLIPCHECK_HIDDEN;
  const CGAL::Object object(found);
  const auto* point = CGAL::object_cast<Kernel::Point_2>(&object);
  const auto piece = point != nullptr ? Kernel::Segment_2(*point, *point)
                                      : CGAL::object_cast<Kernel::Segment_2>(object);
  return visible(out, piece[0].x(), piece[0].y(), piece[1].x(), piece[1].y());
}
