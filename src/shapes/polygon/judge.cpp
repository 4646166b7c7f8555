#include "shapes/polygon/task.hpp"

#include <set>

#include "base/types.hpp"
#include "shapes/path/edge_index.hpp"
#include "shapes/path/traits.hpp"
#include "shapes/polygon/chain.hpp"
#include "shapes/polygon/form.hpp"
#include "shapes/polygon/validity.hpp"
#include "shapes/polygon/wrong_point.hpp"

namespace clipcheck {

namespace {

/// Whether two of the edges cross at a point that rounds to p.
bool is_rounded_crossing(const Point<double>& p, const Edges& edges, const EdgeIndex& index,
                         Type type) {
  const auto beside = [&](double v, int way) { return step(v, way, type, Range::full); };
  const Window<double> cell{beside(p.x, -1), beside(p.y, -1), beside(p.x, 1), beside(p.y, 1)};
  Edges near;
  return index.any_in(convert<Extended>(cell), [&](std::size_t i) {
    if (!right_answer(rational_oracle({edges[i], cell}, Type::f64))) return false;
    near.push_back(edges[i]);
    return std::any_of(near.begin(), near.end() - 1, [&](const Segment<double>& other) {
      return rational_crossing(edges[i], other, type) == p;
    });
  });
}

/// Whether each is a vertex of the input, a corner, or a correctly rounded cut or crossing.
bool has_only_right_vertices(const Paths<double>& rings, const PathCase& c, Type type) {
  const Window<double>& w = c.window;
  std::set<std::pair<double, double>> right{
      {w.xmin, w.ymin}, {w.xmin, w.ymax}, {w.xmax, w.ymin}, {w.xmax, w.ymax}};
  Edges visible;
  for (const Segment<double>& edge : edges_of_rings(c.paths)) {
    if (const Answer piece = right_answer(rational_oracle({edge, w}, type))) {
      right.insert({{piece->a.x, piece->a.y}, {piece->b.x, piece->b.y}});
      visible.push_back(edge);
    }
  }
  const EdgeIndex index(visible);
  return std::all_of(rings.points.begin(), rings.points.end(), [&](const Point<double>& p) {
    return right.contains({p.x, p.y}) || is_rounded_crossing(p, visible, index, type);
  });
}

Verdict judge_region(const Rows& input, const Rows* answer, const Contract& contract) {
  const PathCase c = path_case_of(input);
  const Edges edges = edges_of_rings(c.paths);
  const Paths<double> right = tidied(rational_polygon(c, contract.type), c.window);
  const auto window_corners = corners(c.window);
  const Shown shown{
      !right.ends.empty(),
      std::find_first_of(right.points.begin(), right.points.end(), window_corners.begin(),
                         window_corners.end()) != right.points.end()};
  Verdict verdict{.expected = rows_of(right), .traits = traits_of(input, c, edges, true, shown)};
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
  // This drops what is within τ/2 of the rounded right answer. That is sound only if its rounding,
  // of half a unit, is less than the other τ/2.
  if (tau >= 2 * error_unit<Extended>(bracket.shape_magnitude, contract.type)) {
    differing = coarse_difference(rings, right, std::move(differing), c.window, tau / 2);
  }
  bracket.magnitude = bracket.shape_magnitude;
  for (const Segment<double>& edge : differing) {
    bracket.magnitude = std::max(bracket.magnitude, largest_magnitude(coordinates(edge)));
  }
  const auto wrong = differing.empty() ? std::nullopt
                                       : find_wrong_point(edges, c.window, edges_of_rings(rings),
                                                          differing, bracket);
  if (!wrong) {
    // To stay valid, an edge may have to bend round a vertex that its rounded cut swings it over.
    if (contract.promises != Promises{} && !outside &&
        has_only_right_vertices(rings, c, contract.type))
      return verdict;
    verdict.find(outside ? Kind::outside : Kind::misrounded);
    return verdict;
  }
  verdict.find(wrong->is_covered ? Kind::phantom : Kind::lost);
  const Extended size = wrong->across;
  verdict.harm = {
      {wrong->point.x, wrong->point.y},
      saturated(size),
      severity_of(size, scene_size(box_of(c.paths.points), c.window), tau, contract.type)};
  return verdict;
}

/// Rings that are not valid have no form to keep. Only `strictly-valid` asks for one all the same.
std::optional<std::pair<Kind, Harm>> flaw_in(const Rows& input, const Rows& answer,
                                             const Verdict& verdict, const Contract& contract,
                                             const Promises& wanted) {
  const PathCase c = path_case_of(input);
  const auto flaw_under = [&](const Promises& promises) {
    return flaw_of_form(c, paths_of(answer), paths_of(verdict.expected), contract, promises);
  };
  auto flaw = flaw_under(wanted);
  if (flaw && contract.promises.any_input && !objection_to_polygon(as_polygon(c.paths)).empty())
    return flaw_under({.strictly_valid = wanted.strictly_valid});
  return flaw;
}

}  // namespace

Verdict judge_polygon(const Rows& input, const Rows* answer, const Contract& contract) {
  Verdict verdict = judge_region(input, answer, contract);
  if (answer == nullptr || contract.promises == Promises{} ||
      grade_left(verdict.kind) == Grade::broken)
    return verdict;
  if (auto flaw = flaw_in(input, *answer, verdict, contract, contract.promises)) {
    verdict.find(flaw->first);
    verdict.harm = std::move(flaw->second);
  }
  return verdict;
}

bool breaks_form(const Promises& one, const Rows& input, const Rows& answer, const Verdict& verdict,
                 const Contract& contract) {
  return !answer.empty() && flaw_in(input, answer, verdict, contract, one).has_value();
}

}  // namespace clipcheck
