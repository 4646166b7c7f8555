#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Intersections_2/Iso_rectangle_2_Segment_2.h>

#include "reference/cgal_result.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {

// NOLINTBEGIN(clang-analyzer-cplusplus.NewDelete*): it cannot follow CGAL's reference counts.
Answer cgal_exact(const Segment<double>& s, const Window<double>& w) {
  using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
  if (s.a == s.b) return contains(w, s.a) ? Answer{s} : std::nullopt;
  const auto evaluated = [](const Kernel::Point_2& p) {
    return Point<double>{CGAL::to_double(p.exact().x()), CGAL::to_double(p.exact().y())};
  };
  const auto found = CGAL::intersection(Kernel::Segment_2({s.a.x, s.a.y}, {s.b.x, s.b.y}),
                                        Kernel::Iso_rectangle_2(w.xmin, w.ymin, w.xmax, w.ymax));
  if (!found) return std::nullopt;
  if (const auto* point = held<Kernel::Point_2>(*found)) {
    return Segment<double>{evaluated(*point), evaluated(*point)};
  }
  const auto& piece = *held<Kernel::Segment_2>(*found);
  return Segment<double>{evaluated(piece.source()), evaluated(piece.target())};
}
// NOLINTEND(clang-analyzer-cplusplus.NewDelete*)

}  // namespace clipcheck::bench
