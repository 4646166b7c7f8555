#include "shapes/polygon/inputs.hpp"

#include "shapes/polygon/validity.hpp"

namespace clipcheck {
namespace {

Points unclosed(Path path) {
  Points ring(path.begin(), path.end());
  while (ring.size() > 1 && ring.back() == ring.front()) ring.pop_back();
  return ring;
}

}  // namespace

Paths<double> turned_round(const Paths<double>& rings) {
  return with_each_path(rings, [](Path ring) { return Points(ring.rbegin(), ring.rend()); });
}

Paths<double> as_given(const Paths<double>& rings, PolygonInputs inputs) {
  Paths<double> usual = as_polygon(rings);
  if (!inputs.any && !inputs.clockwise) return usual;
  Paths<double> open = with_each_path(rings, unclosed);
  if (open.ends.empty() || (inputs.any && !objection_to_polygon(usual).empty())) return open;
  const bool was_clockwise =
      !std::equal(open.points.begin(), open.points.begin() + open.ends[0], usual.points.begin());
  return inputs.clockwise && was_clockwise ? turned_round(usual) : usual;
}

bool is_given(const Paths<double>& rings, PolygonInputs inputs) {
  const std::vector<Path> paths = each_path(rings);
  const bool is_enough =
      inputs.any ? !paths.empty() && std::all_of(paths.begin(), paths.end(),
                                                 [](Path ring) { return ring.size() >= 3; })
                 : objection_to_polygon(as_polygon(rings)).empty();
  return is_enough && as_given(rings, inputs) == rings;
}

}  // namespace clipcheck
