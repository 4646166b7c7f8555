#include "shapes/polygon/judge.hpp"

#include "shapes/path/traits.hpp"
#include "shapes/polygon/chain.hpp"
#include "shapes/polygon/wrong_point.hpp"

namespace clipcheck {

Verdict judge_polygon(const Rows& input, const Rows* answer, const Contract& contract) {
  const PathCase c = path_case_of(input);
  const Edges edges = edges_of_rings(c.paths);
  const Paths<double> right = tidied(rational_polygon(c, contract.type), c.window);
  Verdict verdict{.expected = rows_of(right), .traits = traits_of(input, c, edges, true, right)};
  if (answer == nullptr || *answer == verdict.expected) return verdict;

  const Paths<double> rings = paths_of(*answer);
  const bool outside = !std::all_of(rings.points.begin(), rings.points.end(),
                                    [&](const Point<double>& p) { return contains(c.window, p); });
  Edges differing = difference(rings, right, c.window);
  if (bounds_nothing(differing)) {
    if (outside) verdict.find(Kind::outside);
    return verdict;
  }
  Bracket bracket{largest_magnitude(c.paths), 0, contract};
  const Extended tau = bracket.tau();
  // The right answer's own rounding, of half a unit, must fit into the other half of τ.
  if (tau >= 2 * error_unit<Extended>(bracket.shape_magnitude, contract.type)) {
    differing = coarse_difference(rings, right, c.window, tau / 2);
  }
  bracket.magnitude = bracket.shape_magnitude;
  for (const Segment<double>& edge : differing) {
    bracket.magnitude = std::max(bracket.magnitude, largest_magnitude(coordinates(edge)));
  }
  const auto wrong = differing.empty() ? std::nullopt
                                       : find_wrong_point(edges, c.window, edges_of_rings(rings),
                                                          differing, bracket);
  if (!wrong) {
    verdict.find(outside ? Kind::outside : Kind::misrounded);
    return verdict;
  }
  verdict.find(wrong->is_covered ? Kind::phantom : Kind::lost);
  const Extended size = sqrt(wrong->area);
  verdict.harm = {
      {wrong->point.x, wrong->point.y},
      saturated(size),
      severity_of(size, scene_size(box_of(c.paths.points), c.window), tau, contract.type)};
  return verdict;
}

}  // namespace clipcheck
