#include "shapes/polyline/task.hpp"

#include "shapes/path/traits.hpp"
#include "shapes/plane/orientation.hpp"
#include "shapes/polyline/flaws.hpp"

namespace clipcheck {
namespace {

/// Without the vertices that lie straight between their neighbours.
Points straightened(Path path) {
  Points kept;
  for (const Point<double>& p : path) {
    if (const std::size_t n = kept.size();
        n >= 2 && is_before(kept[n - 2], kept[n - 1]) == is_before(kept[n - 1], p) &&
        orientation(kept[n - 2], kept[n - 1], p) == 0) {
      kept.pop_back();
    }
    kept.push_back(p);
  }
  return kept;
}

/// Whether each vertex is within `reach` of its counterpart.
bool traces(const Paths<double>& pieces, const Paths<double>& right, Extended reach) {
  return pieces.ends == right.ends &&
         std::equal(pieces.points.begin(), pieces.points.end(), right.points.begin(),
                    [&](const auto& p, const auto& q) {
                      return distance(convert<Extended>(p), convert<Extended>(q)) <= reach;
                    });
}

std::optional<Kind> rounding_kind(const Paths<double>& pieces, const Paths<double>& right,
                                  const Window<double>& window) {
  if (pieces == right) return std::nullopt;
  if (!std::all_of(pieces.points.begin(), pieces.points.end(),
                   [&](const Point<double>& p) { return contains(window, p); })) {
    return Kind::outside;
  }
  if (pieces.ends.size() != right.ends.size()) return Kind::decision;
  if (with_each_path(pieces, straightened) == with_each_path(right, straightened))
    return std::nullopt;
  return Kind::misrounded;
}

std::optional<Kind> fault_under(const Flaws& flaws, const Convention& convention) {
  const unsigned bit = 1U << convention.border_index();
  const Flaw flaw = flaws.flaw;
  if (flaw == Flaw::strays || (flaws.kept & bit) != 0) return Kind::phantom;
  if (flaw == Flaw::misses || (flaws.dropped & bit) != 0) return Kind::lost;
  if ((flaw == Flaw::reversed || flaw == Flaw::regrouped_and_reversed) &&
      !convention.answer_form.reversal) {
    return Kind::reversed;
  }
  if (flaw == Flaw::repeats || (flaw >= Flaw::regrouped && !convention.answer_form.regrouping))
    return Kind::regrouped;
  return std::nullopt;
}

const FlawSpot& spot_of(const Flaws& flaws, Kind kind) {
  if (kind == Kind::phantom && flaws.flaw != Flaw::strays) return flaws.kept_spot;
  return kind == Kind::lost && flaws.flaw != Flaw::misses ? flaws.dropped_spot : flaws.flaw_spot;
}

}  // namespace

Verdict judge_polyline(const Rows& input, const Rows* answer, const Contract& contract) {
  const PathCase c = path_case_of(input);
  const Paths<double> right = rational_polyline(c, contract.type, contract.rule);
  Verdict verdict{
      .expected = rows_of(right),
      .traits = traits_of(input, c, edges_of_lines(c.paths), false, {!right.ends.empty()})};
  if (answer == nullptr) return verdict;

  const Paths<double> pieces = with_each_path(paths_of(*answer), without_repeats);
  const double magnitude = largest_magnitude(c.paths);
  const Bracket bracket{magnitude, std::max(magnitude, largest_magnitude(pieces)), contract};
  const Extended tau = bracket.tau();
  const Course course(c, {magnitude, magnitude, contract});
  // This compares with the rounded right answer, to within τ/2. That is sound only if its rounding,
  // of half a unit, is less than the other τ/2.
  const bool is_coarse = tau >= 2 * error_unit<Extended>(magnitude, contract.type);
  const Flaws flaws =
      flaws_of(course, pieces, is_coarse && traces(pieces, right, tau / 2), bracket);

  std::array<std::optional<Kind>, 4> rounding;
  rounding.fill(rounding_kind(pieces, right, c.window));
  for (std::size_t i = 0; i < rounding.size() && !course.marginal.empty(); ++i) {
    const auto rule = static_cast<Rule>(i);
    if (rule == contract.rule) continue;
    rounding[i] = rounding_kind(pieces, rational_polyline(c, contract.type, rule), c.window);
  }
  verdict.find(contract, forms_of_pieces, !course.marginal.empty(), flaws.flaw >= Flaw::reversed,
               [&](const Convention& convention) {
                 const auto fault = fault_under(flaws, convention);
                 return fault ? fault : rounding.at(static_cast<std::size_t>(convention.rule));
               });
  if (grade_left(verdict.kind) == Grade::broken) {
    const auto& [point, size] = spot_of(flaws, *verdict.kind);
    verdict.harm = {
        numbers_of(point), saturated(size),
        severity_of(size, scene_size(box_of(c.paths.points), c.window), tau, contract.type)};
  }
  return verdict;
}

}  // namespace clipcheck
