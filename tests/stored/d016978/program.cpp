// Written against the installed headers of commit d016978. It must keep compiling, and exit with 0.
#include <clipcheck/paths.hpp>
#include <clipcheck/testing.hpp>

using namespace clipcheck;

int main() {
  const Paths<double> horseshoe{{{0, 0}, {6, 0}, {6, 6}, {4, 6}, {4, 2}, {2, 2}, {2, 6}, {0, 6}},
                                {8}};
  Polygons<double> pieces;
  std::vector<Provenance> from;
  clip_polygon(horseshoe, Window<double>{-1, 3, 7, 5}, pieces, from);

  const auto never = testing::Clipper::ray_hit([](const RayCase&) { return false; });
  const auto at_once =
      testing::Clipper::ray_distance([](const RayCase&) { return std::optional(0.0); });
  const RayCase inside{{1, 1, 1}, {1, 0, 0}, {0, 0, 0}, {4, 4, 4}};
  const Promises promises{false, false, false, false, true};
  const RayTerms terms{2, Extent::segment, Inside::zero, false};
  const Contract contract{Type::f32, Rule::closed, Range::ordinary, std::nullopt, {},
                          promises,  terms};
  const testing::Result result = testing::check(never, {contract, Grade::approximate, 500, 1});
  const bool holds =
      pieces.ends.size() == 2 && from.size() == 8 && result.kind == Kind::lost && result.witness &&
      testing::check_case(at_once, inside).passed &&
      testing::check_case(at_once, inside, {.ray = {.inside = Inside::exit}}).kind == Kind::phantom;
  return holds ? 0 : 1;
}
