// Each stage of the exact clipper on its own: what it settles, and what it must pass on.
#include <cfloat>

#include "clipcheck/clip.hpp"
#include "clipcheck/detail/fallback.hpp"
#include "clipcheck/detail/grid.hpp"
#include "reference/rational.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck::detail {
namespace {

int number(const Sign<bool>& sign) { return int{sign.positive} - int{sign.negative}; }

TEST(Stages, TheFilterSettlesClearSidesAndPassesOnCloseOnes) {
  const Point<double> p{0.1, 0.1};
  const Point<double> q{7.3, 7.3};
  EXPECT_EQ(number(FilteredSide{}(p, q, {3, 1})), 1);
  EXPECT_EQ(number(FilteredSide{}(p, q, {1, 3})), -1);
  EXPECT_EQ(number(FilteredSide{}(p, q, {3 + 0x1p-51, 3})), 0);
  EXPECT_EQ(number(exact_side(p, q, {3 + 0x1p-51, 3})), 1);
  EXPECT_EQ(number(exact_side(p, q, {3, 3})), 0);
}

TEST(Stages, DoubleDoubleSettlesAThirdAndPassesOnTies) {
  const auto third = estimate_cut(Crossing<double>{0, -1, 2, 0, 1});
  EXPECT_TRUE(third.certain);
  EXPECT_EQ(third.value, 1.0 / 3);
  const Crossing<double> down{0, -1, 1, 1, 1 + 0x1p-52};
  const Crossing<double> up{0, -1, 1, 1 + 0x1p-52, 1 + 0x1p-51};
  EXPECT_FALSE(estimate_cut(down).certain);
  EXPECT_FALSE(estimate_cut(up).certain);
  EXPECT_EQ(exact_cross(down), 1);
  EXPECT_EQ(exact_cross(up), 1 + 0x1p-51);
  EXPECT_EQ(clip(piece(-1, up.p, 1, up.q), square), piece(0, up.q, 1, up.q));
}

TEST(Stages, TheGridIsTwentyFiveBitsWide) {
  EXPECT_TRUE(on_grid(piece(1, 0, 0x1p25 - 1, 3), square));
  EXPECT_FALSE(on_grid(piece(1, 0, 0x1p25, 3), square));
  EXPECT_TRUE(on_grid(piece(0.125, 0, 9.5, 3), square));
  EXPECT_FALSE(on_grid(piece(0.1, 0, 9.5, 3), square));
}

TEST(Stages, TheGuardKeepsOverflowFromTheFastStages) {
  EXPECT_TRUE(moderate(-0x1p200));
  EXPECT_FALSE(moderate(0x1.0000000000001p200));
  EXPECT_FALSE(moderate(double{NAN}));
  EXPECT_EQ(exact_cross<double>({0, -DBL_MAX, DBL_MAX, 0, 3 * 0x1p-1074}), 2 * 0x1p-1074);
}

TEST(Stages, TheFallbackAloneEqualsRationalArithmetic) {
  for (const Case& c : sample_cases({.range = Range::full}, 200)) {
    const auto [p, q] = convert<Rational>(c.segment);
    const auto w = convert<Rational>(c.window);
    const Rational determinant = (w.xmin - p.x) * (q.y - p.y) - (w.ymin - p.y) * (q.x - p.x);
    const auto& [a, b] = c.segment;
    ASSERT_EQ(number(exact_side(a, b, {c.window.xmin, c.window.ymin})), determinant.sign()) << c;
    if (p.x == q.x || (w.xmin - p.x) * (w.xmin - q.x) > 0) continue;
    ASSERT_EQ(exact_cross<double>({c.window.xmin, a.x, b.x, a.y, b.y}),
              round_rational(p.y + (w.xmin - p.x) * (q.y - p.y) / (q.x - p.x)))
        << c;
  }
}

}  // namespace
}  // namespace clipcheck::detail
