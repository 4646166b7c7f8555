// The exact region is mapped to the tile. The answer is then judged as a polygon's is, against
// that region, with a tolerance of one cell. docs/findings.md, "Tiles", is the specification.
#include "reference/rational.hpp"
#include "shapes/path/traits.hpp"
#include "shapes/polygon/chain.hpp"
#include "shapes/polygon/inputs.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/tile/task.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {
namespace {

using ExactRing = std::vector<std::array<Rational, 2>>;

/// One step of Sutherland and Hodgman's: keeps what is not beyond `bound` in the direction `sign`.
ExactRing cut_at(const ExactRing& ring, int axis, const Rational& bound, int sign) {
  ExactRing kept;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const auto& a = ring[i];
    const auto& b = ring[(i + 1) % ring.size()];
    const auto is_beyond = [&](const auto& p) { return sign * p[axis].compare(bound) > 0; };
    if (!is_beyond(a)) kept.push_back(a);
    if (is_beyond(a) == is_beyond(b)) continue;
    const Rational t = (bound - a[axis]) / (b[axis] - a[axis]);
    kept.push_back({a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])});
  }
  return kept;
}

/// The polygon judge's verdict on `answer`, if `right` were the input. That judge needs a ring.
Verdict judge_in_tile(Paths<double> right, const TileCase& c, const Rows& answer,
                      const Contract& contract) {
  if (right.ends.empty()) add_path(right, Points(3));
  return polygon_task().judge(rows_of(PathCase{right, c.square()}), &answer, contract);
}

}  // namespace

Paths<double> rational_tile(const TileCase& c, Type type) {
  const auto [rings, w] = path_case_of(c.polygon);
  const Rational x_scale = Rational(c.extent) / (Rational(w.xmax) - Rational(w.xmin));
  const Rational y_scale = Rational(c.extent) / (Rational(w.ymax) - Rational(w.ymin));
  const auto clipped = [&, &w = w](Path path) {
    ExactRing ring;
    for (const Point<double>& p : path) ring.push_back({Rational(p.x), Rational(p.y)});
    ring = cut_at(cut_at(ring, 0, w.xmin, -1), 0, w.xmax, 1);
    ring = cut_at(cut_at(ring, 1, w.ymin, -1), 1, w.ymax, 1);
    Points mapped;
    for (const auto& [x, y] : ring) {
      mapped.push_back({round_rational((x - Rational(w.xmin)) * x_scale, type),
                        round_rational((Rational(w.ymax) - y) * y_scale, type)});
    }
    return mapped;
  };
  // Turning y downward has turned each ring round.
  return tidied(turned_round(with_each_path(rings, clipped)), c.square());
}

Verdict judge_tile(const Rows& input, const Rows* answer, const Contract& contract) {
  const TileCase c(input);
  const Paths<double> right = rational_tile(c, Type::f64);
  const PathCase polygon = path_case_of(c.polygon);
  const auto square = corners(c.square());
  const Shown shown{!right.ends.empty(),
                    std::find_first_of(right.points.begin(), right.points.end(), square.begin(),
                                       square.end()) != right.points.end()};
  Verdict verdict{
      .expected = rows_of(right),
      .traits = traits_of(c.polygon, polygon, edges_of_rings(polygon.paths), true, shown)};
  if (answer == nullptr) return verdict;

  const double tau = std::max(contract.tolerance.value_or(1), contract.conventions.epsilon);
  const Promises form{.orientation = contract.promises.orientation, .strictly_valid = true};
  const Verdict found = judge_in_tile(right, c, *answer, {.tolerance = tau, .promises = form});
  const Points vertices = paths_of(*answer).points;
  const auto off_grid = std::find_if(vertices.begin(), vertices.end(), [](const Point<double>& p) {
    return p.x != std::rint(p.x) || p.y != std::rint(p.y);
  });
  if (grade_left(found.kind) == Grade::broken) {
    verdict.find(found.kind);
    verdict.harm = {found.harm.point, found.harm.size,
                    severity_of(found.harm.size, c.extent, tau, Type::i32)};
  } else if (off_grid != vertices.end()) {
    verdict.find(Kind::invalid);
    verdict.harm = {{off_grid->x, off_grid->y}, 0, Severity::hairline};
  } else if (found.kind != Kind::misrounded) {
    verdict.find(found.kind);
  } else if (judge_in_tile(rational_tile(c, Type::i32), c, *answer,
                           {.type = Type::i32, .promises = {.strictly_valid = true}})
                 .kind) {
    verdict.find(Kind::misrounded);
  }
  return verdict;
}

}  // namespace clipcheck
