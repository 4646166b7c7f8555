// clipcheck::testing, as its users call it.
#include <cmath>

#include "clipcheck/clip.hpp"
#include "clipcheck/paper.hpp"
#include "clipcheck/plugin.h"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

TEST(Check, RapidCheckFalsifiesThePrintedRoutineUnaided) {
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    const auto result =
        testing::check(paper::clip_segment<paper::Variant::printed, double>, {.seed = seed});
    ASSERT_FALSE(result.passed);
    EXPECT_EQ(grade_left(result.kind), Grade::broken);
    EXPECT_MENTIONS(result.message, "expected");
    const Case witness = std::get<Case>(result.witness.value());
    EXPECT_GT(std::max(witness.segment.a.y, witness.segment.b.y), witness.window.ymax);
    for (const double v : coordinates(witness)) {
      EXPECT_TRUE(v == std::trunc(v) && std::fabs(v) < 100) << result;
    }
  }
}

TEST(Check, TheRequiredGradeDecides) {
  const auto fixed = paper::clip_segment<paper::Variant::fixed, double>;
  EXPECT_TRUE(testing::check(fixed, {.cases = 2000}).passed);
  EXPECT_FALSE(testing::check(fixed, {.require = Grade::exact}).passed);
  EXPECT_TRUE(testing::check(clip, {.require = Grade::exact, .cases = 2000}).passed);
}

TEST(Check, AnExceptionIsACrash) {
  const auto result = testing::check([](const Segment<double>& s, const Window<double>& w) {
    if (s.a == s.b) throw std::domain_error("no direction");
    return clip(s, w);
  });
  EXPECT_EQ(result.kind, Kind::crash);
  EXPECT_MENTIONS(result.message, "no direction");
}

TEST(Check, SkippingEverythingDoesNotPass) {
  const auto skips = +[](const double*, const double*, double*) -> int { return CLIPCHECK_SKIP; };
  EXPECT_FALSE(testing::check(skips, {.cases = 50}).passed);
}

TEST(Check, NamesTheCauseOfThePrintedRoutine) {
  const auto result = testing::check(paper::clip_segment<paper::Variant::printed, double>);
  EXPECT_MENTIONS(result.causes.at(0).when, "above the window");
  EXPECT_TRUE(result.fits.empty());
}

TEST(Check, FindsTheConventionThatFitsAndThenPasses) {
  const auto drops_touches =
      testing::Clipper::hit([](const Segment<double>& s, const Window<double>& w) {
        const auto piece = clip(s, w);
        return piece && piece->a != piece->b;
      });
  EXPECT_EQ(testing::check(drops_touches, {.cases = 3000}).fits,
            (std::vector<std::string>{"--allow", "touch"}));
  EXPECT_TRUE(testing::check(drops_touches,
                             {.contract = {.conventions = {.allow_touch = true}}, .cases = 3000})
                  .passed);
}

Paths<double> each_ring(const Paths<double>& rings, const Window<double>& w, std::size_t most) {
  Paths<double> out;
  std::vector<Point<double>> ring;
  for (std::size_t r = 0, start = 0; r < std::min(most, rings.ends.size());
       start = rings.ends[r++]) {
    clip_ring(std::span(rings.points).subspan(start, rings.ends[r] - start), w, ring);
    out.points.insert(out.points.end(), ring.begin(), ring.end());
    if (!ring.empty()) out.ends.push_back(out.points.size());
  }
  return out;
}

TEST(Check, TheLibraryIsExactOnEveryTask) {
  using testing::Clipper;
  for (const Clipper& clipper :
       {Clipper::hit([](const auto&s, const auto&w) { return intersects(s, w); }),
        Clipper::entry([](const auto&s, const auto&w) {
          return clip(s, w) ? std::optional(clip(s, w)->a) : std::nullopt;
        }),
        Clipper::interval([](const auto&s, const auto&w) { return clip_interval(s, w); }),
        Clipper::polyline([](auto path, const auto&w) {
          Paths<double> out;
          clip_polyline(path, w, out);
          return out;
        }),
        Clipper::polyline_hit([](auto path, const auto&w) { return intersects(path, w); }),
        Clipper::polygon_hit([](const auto&rings, const auto&w) { return intersects(rings, w); }),
        Clipper::polygon([](const auto&rings, const auto&w) {
          return each_ring(rings, w, rings.ends.size());
        })}) {
    const auto result = testing::check(clipper, {.require = Grade::exact, .cases = 1000});
    EXPECT_TRUE(result.passed) << result;
  }
}

TEST(Check, ShrinksAPolygonAndKeepsItValid) {
  const auto shells_only = testing::Clipper::polygon(
      [](const auto& rings, const auto& w) { return each_ring(rings, w, 1); });
  const auto result = testing::check(shells_only, {.cases = 2000});
  EXPECT_EQ(result.fits, (std::vector<std::string>{"--skip", "holes"}));
  const auto witness = std::get<PathCase>(result.witness.value());
  EXPECT_LE(witness.paths.points.size(), 8U) << result;
  EXPECT_EQ(testing::check_case(shells_only, witness).kind, Kind::phantom);
  EXPECT_THROW(testing::check_case(shells_only, {piece(0, 0, 1, 1), square}),
               std::invalid_argument);
}

TEST(Check, RefusesAnInvalidCase) {
  EXPECT_THROW(testing::expected_answer({piece(0, 0, 1, 1), {4, 0, 0, 4}}), std::invalid_argument);
}

}  // namespace
}  // namespace clipcheck
