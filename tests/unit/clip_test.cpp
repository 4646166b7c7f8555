#include "clipcheck/clip.hpp"

#include <cfloat>
#include <climits>
#include <cmath>

#include "reference/truth.hpp"
#include "shapes/segment/symmetry.hpp"
#include "tests/unit/cases.hpp"
#include "tests/unit/targets.hpp"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace clipcheck {
namespace {

template <class T>
void expect_oracles_answers(Type type) {
  for (const Case& c : sample_cases({type, Rule::closed, Range::full}, 600)) {
    const auto s = convert<T>(c.segment);
    const auto w = convert<T>(c.window);
    const auto clipped = clip(s, w);
    ASSERT_EQ(clipped ? Answer{convert<double>(*clipped)} : Answer{},
              right_answer(rational_oracle(c, type)))
        << c;
    ASSERT_EQ(intersects(s, w), clipped.has_value()) << c;
    const auto back = clip(Segment<T>{s.b, s.a}, w);
    ASSERT_TRUE(clipped ? back && same_bits(*clipped, Segment<T>{back->b, back->a}) : !back) << c;
  }
}

TEST_P(OnEveryTarget, ClipEqualsTheOracleAndReversesBitForBit) {
  expect_oracles_answers<double>(Type::f64);
  expect_oracles_answers<float>(Type::f32);
  expect_oracles_answers<std::int32_t>(Type::i32);
}

TEST_P(OnEveryTarget, BadInputIsNotVisible) {
  for (const Case& good : {Case{piece(1, 1, 2, 3), square}, Case{piece(-1, 1, 5, 2), square}}) {
    for (std::size_t i = 0; i < 8; ++i) {
      for (const double bad : {double{NAN}, HUGE_VAL, -HUGE_VAL}) {
        Coordinates v = coordinates(good);
        v[i] = bad;
        const Case c = to_case(v);
        EXPECT_EQ(clip(c.segment, c.window), std::nullopt) << c;
        EXPECT_FALSE(intersects(c.segment, c.window)) << c;
      }
    }
    EXPECT_EQ(clip(good.segment, {3, 0, 1, 4}), std::nullopt);
    EXPECT_EQ(clip(good.segment, {0, 1.6, 4, 1.4}), std::nullopt);
  }
}

TEST_P(OnEveryTarget, AnUncutEndKeepsItsBitsAndACutZeroIsPositive) {
  EXPECT_TRUE(same_bits(clip(piece(-0.0, 1.1, 8, 1.1), square).value(), piece(-0.0, 1.1, 4, 1.1)));
  EXPECT_TRUE(
      same_bits(clip(piece(-1, 1.1, 3, 1.1), {-0.0, 0, 4, 4}).value(), piece(0, 1.1, 3, 1.1)));
}

TEST(Clip, NeighbouringTilesMeet) {
  const auto s = piece(-0.7, 0.1, 9.3, 3.3);
  for (int x = 0; x < 8; ++x) {
    const auto tile = [&](int i) { return clip(s, {1.1 * i, 0, 1.1 * (i + 1), 4}).value(); };
    EXPECT_EQ(tile(x).b, tile(x + 1).a);
  }
}

TEST(Clip, TakesTheExtremesOfEachType) {
  EXPECT_EQ(clip(piece(-DBL_MAX, -DBL_MAX, DBL_MAX, DBL_MAX), {0x1p-1074, 0, 4, 3}),
            piece(0x1p-1074, 0x1p-1074, 3, 3));
  EXPECT_EQ(clip(Segment<float>{{-FLT_MAX, 0}, {FLT_MAX, 2}}, {0, 0, 0, 4}),
            (Segment<float>{{0, 1}, {0, 1}}));
  EXPECT_EQ(clip(Segment<std::int32_t>{{INT_MIN, INT_MIN}, {INT_MAX, INT_MAX}}, {-5, 0, 7, 9}),
            (Segment<std::int32_t>{{0, 0}, {7, 7}}));
}

TEST(Clip, NarrowTypesAreRoundedOnceNotTwice) {
  // At x = 2^-80 the height is just above 1 + 2^-24, but as a double it is that tie exactly.
  EXPECT_EQ(clip(Segment<float>{{-1, 1}, {1, 1 + 0x1p-23F}}, {0x1p-80F, 0, 2, 2}).value().a.y,
            1 + 0x1p-23F);
  // At x = 1 it is 2^30 + 1/2 + 1/(2^32 - 4).
  constexpr std::int32_t big = 1 << 30;
  EXPECT_EQ(clip(Segment<std::int32_t>{{1 - big, big}, {big - 1, big + 1}}, {1, 0, big, INT_MAX})
                .value()
                .a.y,
            big + 1);
}

#ifdef __SSE2__
TEST_P(OnEveryTarget, FlushToZeroChangesNothingInTheOrdinaryRangeAndEveryCallReturns) {
  const auto ordinary = sample_cases({}, 300);
  const auto full = sample_cases({.range = Range::full}, 300);
  std::vector<Answer> flushed;
  flushed.reserve(ordinary.size());
  const unsigned usual = _mm_getcsr();
  _mm_setcsr(usual | 0x8040);
  for (const Case& c : ordinary) flushed.push_back(clip(c.segment, c.window));
  for (const Case& c : full) clip(c.segment, c.window);
  _mm_setcsr(usual);
  for (std::size_t i = 0; i < ordinary.size(); ++i) {
    ASSERT_EQ(flushed[i], right_answer(rational_oracle(ordinary[i], Type::f64))) << ordinary[i];
  }
}
#endif

INSTANTIATE_TEST_SUITE_P(Highway, OnEveryTarget,
                         ::testing::ValuesIn(hwy::SupportedAndGeneratedTargets()),
                         [](const auto& target) { return hwy::TargetName(target.param); });

}  // namespace
}  // namespace clipcheck
