// The witnesses of docs/errata.md, and the published algorithms without rounding.
#include "classic/algorithms.hpp"
#include "reference/rational.hpp"
#include "reference/truth.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

using paper::Variant;

template <Variant variant>
bool first_call_accepts(Segment<double> s) {
  return paper::clip_end<variant>(s.a.x, s.a.y, s.b.x, s.b.y, square);
}

TEST(Errata, TheTopCutUsesTheBottomsHeight) {
  EXPECT_EQ(paper::clip_segment<Variant::printed>(piece(2, 2, 4, 6), square), piece(2, 2, 1, 4));
  EXPECT_EQ(paper::clip_segment(piece(2, 2, 4, 6), square), piece(2, 2, 3, 4));
}

TEST(Errata, TheTypoAlsoDropsVisibleSegments) {
  EXPECT_EQ(paper::clip_segment<Variant::printed>(piece(1, 3, -1, 0), {0, 0, 1, 2}), std::nullopt);
  EXPECT_NE(paper::clip_segment(piece(1, 3, -1, 0), {0, 0, 1, 2}), std::nullopt);
}

TEST(Errata, TheLastElseOverwritesARejection) {
  EXPECT_TRUE(first_call_accepts<Variant::printed>(piece(-4, 0, 0, -4)));
  EXPECT_FALSE(first_call_accepts<Variant::fixed>(piece(-4, 0, 0, -4)));
  EXPECT_EQ(paper::clip_segment<Variant::printed>(piece(-4, 0, 0, -4), square), std::nullopt);
}

TEST(Errata, TheProsesIntersectionHasTheWrongSign) {
  const auto [a, b] = piece(-2, 1, 2, 3);
  EXPECT_EQ(a.y + (b.y - a.y) * (a.x - square.xmin) / (b.x - a.x), 0);
  EXPECT_EQ(paper::clip_segment({a, b}, square), piece(0, 2, 2, 3));
}

TEST(Errata, TheFirstCallAcceptsSomeSegmentsWithBothEndsOutside) {
  EXPECT_TRUE(first_call_accepts<Variant::printed>(piece(-2, 2, 6, 2)));
}

TEST(Errata, ARejectionPredicateMayHoldOfAVisibleSegment) {
  const auto [a, b] = piece(-1, 6, 3, 2);
  const auto [xl, yb, xr, yt] = square;
  EXPECT_LT((xl - b.x) * (a.y - yt) - (a.x - xl) * (yt - b.y), 0);
  EXPECT_EQ(paper::clip_segment({a, b}, square), piece(1, 4, 3, 2));
}

TEST(OnRationals, OnlyThePrintedRoutineAndSkalaDifferFromTheOracle) {
  const auto cases = sample_cases({}, 150);
  for (const auto& algorithm : algorithms<Rational>) {
    const auto wrong = [&](const Case& c) {
      return on_rationals(algorithm.clip, c) != right_answer(cgal_oracle(c, Type::f64));
    };
    const std::string_view name = algorithm.name;
    EXPECT_EQ(std::any_of(cases.begin(), cases.end(), wrong),
              name == "ray-printed" || name == "skala")
        << name;
  }
}

TEST(OnRationals, SkalaErrsOnlyWhenACornerIsOnTheLine) {
  for (const Case& c : sample_cases({}, 150)) {
    const auto s = convert<Rational>(c.segment);
    const auto w = convert<Rational>(c.window);
    if (classic::skala(s, w) == paper::clip_segment(s, w)) continue;
    const auto on_line = [&](const Rational& x, const Rational& y) {
      return (x - s.a.x) * (s.b.y - s.a.y) == (y - s.a.y) * (s.b.x - s.a.x);
    };
    EXPECT_TRUE(on_line(w.xmin, w.ymin) || on_line(w.xmin, w.ymax) || on_line(w.xmax, w.ymin) ||
                on_line(w.xmax, w.ymax))
        << c;
  }
}

}  // namespace
}  // namespace clipcheck
