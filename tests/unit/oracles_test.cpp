#include <cfloat>

#include "reference/rational.hpp"
#include "shapes/path/rows.hpp"
#include "task/toolkit.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

class Oracles : public ::testing::TestWithParam<Truth (*)(const Case&, Type)> {
 protected:
  static Answer answer(const Segment<double>& s, const Window<double>& w, Type type = Type::f64) {
    return right_answer(GetParam()({s, w}, type));
  }

  /// The height at x = 0 of the segment from (-1, low) to (1, high).
  static double middle(double low, double high, Type type) {
    const double most = type == Type::f64 ? DBL_MAX : 0x1p30;
    return answer(piece(-1, low, 1, high), {0, -most, 1, most}, type).value().a.y;
  }
};

TEST_P(Oracles, ClipInTheSegmentsDirection) {
  EXPECT_EQ(answer(piece(2, 2, 4, 6), square), piece(2, 2, 3, 4));
  EXPECT_EQ(answer(piece(6, 3, -2, 1), square), piece(4, 2.5, 0, 1.5));
  EXPECT_EQ(answer(piece(-1, 0, 2, 1), square), piece(0, 1.0 / 3, 2, 1));
  EXPECT_EQ(answer(piece(-4, 0, 0, -4), square), std::nullopt);
}

TEST_P(Oracles, TakeZeroLengthSegmentsAndFlatWindows) {
  EXPECT_EQ(answer(piece(4, 4, 4, 4), square), piece(4, 4, 4, 4));
  EXPECT_EQ(answer(piece(5, 4, 5, 4), square), std::nullopt);
  EXPECT_EQ(answer(piece(0, 0, 4, 2), {2, 0, 2, 4}), piece(2, 1, 2, 1));
  EXPECT_EQ(answer(piece(0, 0, 4, 2), {2, 1, 2, 1}), piece(2, 1, 2, 1));
  EXPECT_EQ(answer(piece(0, 0, 4, 2), {2, 2, 2, 2}), std::nullopt);
}

TEST_P(Oracles, RoundTiesToEven) {
  EXPECT_EQ(middle(1, 1 + 0x1p-52, Type::f64), 1);
  EXPECT_EQ(middle(1 + 0x1p-52, 1 + 0x1p-51, Type::f64), 1 + 0x1p-51);
  EXPECT_EQ(middle(-1 - 0x1p-23, -1 - 0x1p-22, Type::f32), -1 - 0x1p-22);
  EXPECT_EQ(middle(2, 3, Type::i32), 2);
  EXPECT_EQ(middle(-3, -4, Type::i32), -4);
}

TEST_P(Oracles, RoundSubnormalsOnce) {
  EXPECT_EQ(middle(0, 0x1p-1074, Type::f64), 0);
  EXPECT_EQ(middle(0, 3 * 0x1p-1074, Type::f64), 2 * 0x1p-1074);
  EXPECT_EQ(middle(0, 5 * 0x1p-149, Type::f32), 2 * 0x1p-149);
  // Above the tie by far less than a double's precision.
  EXPECT_EQ(answer(piece(-1, 0, 1, 0x1p-1074), {0x1p-900, 0, 1, 1}).value().a.y, 0x1p-1074);
}

TEST_P(Oracles, DoNotOverflow) {
  EXPECT_EQ(answer(piece(-DBL_MAX, -DBL_MAX, DBL_MAX, DBL_MAX), {0x1p-1074, 0, 4, 3}),
            piece(0x1p-1074, 0x1p-1074, 3, 3));
}

INSTANTIATE_TEST_SUITE_P(RationalAndCgal, Oracles, ::testing::Values(rational_oracle, cgal_oracle));

TEST(CgalOracle, RefusesSwappedCorners) {
  EXPECT_THROW(cgal_oracle({piece(1, 1, 2, 2), {4, 0, 0, 4}}, Type::f64), std::invalid_argument);
}

TEST(RoundRational, MatchesTheHardwaresDivision) {
  for (int numerator = -40; numerator <= 40; ++numerator) {
    for (int denominator = 1; denominator <= 40; ++denominator) {
      const Rational value(numerator, denominator);
      EXPECT_EQ(round_rational(value), static_cast<double>(numerator) / denominator);
      EXPECT_EQ(round_rational(value, Type::f32),
                static_cast<float>(numerator) / static_cast<float>(denominator));
      EXPECT_EQ(round_rational(value * Rational(0x1p-1070)), numerator * 0x1p-1070 / denominator);
    }
  }
}

TEST(Disagreement, IsAnErrorThatNamesTheCase) {
  const auto told = [](const char* task, const Rows& input, const Rows& wrong) {
    return refusal(
        [&] { toolkit_of(task_named(task)).cross_check(task_named(task), input, wrong, {}); });
  };
  const Rows segment = rows_of(Case{piece(2, 2, 4, 6), square});
  for (const char* task : {"clip", "hit", "entry", "interval"}) {
    EXPECT_MENTIONS(told(task, segment, {}), "the oracles disagree on the case 2 2 4 6 0 0 4 4");
  }
  const Rows triangle = rows_of(PathCase{{{{1, 1}, {6, 1}, {1, 3}}, {3}}, square});
  for (const char* task : {"polyline", "polygon", "polyline-hit", "polygon-hit"}) {
    EXPECT_MENTIONS(told(task, triangle, {}),
                    "disagree on the case {\"paths\": [[[1, 1], [6, 1], [1, 3]]]");
  }
}

}  // namespace
}  // namespace clipcheck
