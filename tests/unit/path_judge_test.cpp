#include <fmt/format.h>

#include "base/names.hpp"
#include "shapes/path/rows.hpp"
#include "shapes/path_hit/task.hpp"
#include "shapes/polygon/form.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/polyline/task.hpp"
#include "task/simplicity.hpp"
#include "task/text.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

Verdict verdict_on(const Task& task, const char* paths, const char* answer,
                   const Conventions& conventions = {}) {
  Rows input = parse_reply(polygon_task(), paths).value().answer;
  input.add(coordinates(square));
  return judge_reply(task, input, parse_reply(task, answer).value(), {.conventions = conventions});
}

std::string_view word_for(const Verdict& verdict) {
  return verdict.kind ? name_of(*verdict.kind) : "nothing";
}

TEST(PolylineJudge, NamesEachKind) {
  const char* path = "[[[-2,1],[1,1],[2,1],[2,6],[3,6],[3,2]]]";
  const std::pair<const char*, const char*> answers[] = {
      {"[[[0,1],[1,1],[2,1],[2,4]], [[3,4],[3,2]]]", "nothing"},
      {"[[[0,1],[2,1],[2,1],[2,4]], [[3,4],[3,2]]]", "nothing"},
      {"[[[0,1],[2,1],[2,4],[3,4],[3,2]]]", "phantom"},
      {"[[[0,1],[2,4]], [[3,4],[3,2]]]", "phantom"},
      {"[[[0,1],[2,1],[2,4]]]", "lost"},
      {"[[[0,1],[2,1]], [[2,1],[2,4]], [[3,4],[3,2]]]", "regrouped"},
      {"[[[0,1],[2,1],[2,4]], [[3,4],[3,2]], [[3,4],[3,2]]]", "regrouped"},
      {"[[[0,1],[2,1],[2,4]], [[3,2],[3,4]]]", "reversed"},
      {"[[[-1e-16,1],[2,1],[2,4]], [[3,4],[3,2]]]", "outside"},
      {"[[[1e-16,1],[2,1],[2,4]], [[3,4],[3,2]]]", "misrounded"},
      {"[[[NaN,1]]]", "non-finite"}};
  for (const auto& [answer, kind] : answers)
    EXPECT_EQ(word_for(verdict_on(polyline_task(), path, answer)), kind) << answer;
  EXPECT_EQ(
      word_for(verdict_on(polyline_task(), path, answers[5].first, {.allow_regrouping = true})),
      "decision");
  EXPECT_EQ(
      word_for(verdict_on(polyline_task(), path, answers[6].first, {.allow_regrouping = true})),
      "regrouped");
}

TEST(PolylineJudge, LeavingAndReenteringAtOnePointIsTwoPieces) {
  EXPECT_EQ(word_for(verdict_on(polyline_task(), "[[[1,1],[1,6],[1,1]]]", "[[[1,1],[1,4],[1,1]]]")),
            "regrouped");
}

TEST(PolygonJudge, ReadsRingsByTheEvenOddRule) {
  const char* notched = "[[[-1,-1],[5,-1],[5,3],[2,0],[-1,3]]]";
  for (const char* right :
       {"[[[0,0],[2,0],[0,2]], [[2,0],[4,0],[4,2],[2,0]]]", "[[[0,2],[2,0],[4,2],[4,0],[0,0]]]",
        "[[[0,0],[4,0],[4,4],[0,4]], [[0,2],[2,0],[4,2],[4,4],[0,4]]]"}) {
    EXPECT_EQ(word_for(verdict_on(polygon_task(), notched, right)), "nothing") << right;
  }
}

TEST(PolygonJudge, RoundingDoesNotExcuseAPinchAtAVertexOfTheInput) {
  Rows input = parse_reply(polygon_task(), "[[[-1,-1],[5,-1],[5,3],[2,0],[-1,3]]]").value().answer;
  input.add(coordinates(square));
  const auto word_on = [&](const char* answer) {
    return word_for(judge_reply(polygon_task(), input, parse_reply(polygon_task(), answer).value(),
                                {.promises = {.valid = true}}));
  };
  EXPECT_EQ(word_on("[[[0,0],[2,0],[0,2]], [[2,0],[4,0],[4,2]]]"), "nothing");
  EXPECT_EQ(word_on("[[[0,0],[4,0],[4,2],[2,0],[0,2]]]"), "invalid");
}

// They cross millions of times, so a sweep of them all would not end.
TEST(PolygonJudge, ThousandsOfCrossingHairlinesAreNoFaultAndHideNone) {
  const char* cover = "[[[-1,-1],[5,-1],[5,5],[-1,5]]]";
  std::string rings = "[[0,0],[4,0],[4,4],[0,4]]";
  for (int k = 0; k < 1000; ++k) {
    const double share = k / 1000.0;
    const double y = 3.5 - 3 * share * share;
    rings +=
        fmt::format(",[[0.5,{0}],[{1},{2}],[{1},{3}]]", 0.5 + 3 * share, 3.5 - share, y, y + 2e-15);
  }
  const auto word_with = [&](const char* more) {
    return word_for(verdict_on(polygon_task(), cover, fmt::format("[{}{}]", rings, more).c_str()));
  };
  EXPECT_EQ(word_with(""), "misrounded");
  // A speck, and a crack some five times τ wide. Both lie between the lines that are probed.
  EXPECT_EQ(word_with(",[[3.0001,2],[3.000100001,2],[3.0001,2.000000001]]"), "lost");
  EXPECT_EQ(word_with(",[[3.0001,0.2],[3.0002,0.2001],[3.0002,0.2001000000002]]"), "lost");
}

TEST(PolygonJudge, AComplementOfTheSameAreaHasAWrongPoint) {
  const Verdict verdict =
      verdict_on(polygon_task(), "[[[-1,-1],[5,-1],[5,5]]]", "[[[0,0],[4,4],[0,4]]]");
  ASSERT_EQ(grade_left(verdict.kind), Grade::broken);
  const Point<double> p{verdict.harm.point.at(0), verdict.harm.point.at(1)};
  EXPECT_TRUE(contains(square, p));
  EXPECT_EQ(verdict.kind, p.y < p.x ? Kind::lost : Kind::phantom);
}

TEST(PolygonJudge, ASliverCountsOnlyBeyondTheTolerance) {
  const char* half = "[[[-8,-8],[2,-8],[2,8],[-8,8]]]";
  const auto with_right_side = [&](const char* x) {
    return word_for(verdict_on(polygon_task(), half,
                               fmt::format("[[[0,0],[{0},0],[{0},4],[0,4]]]", x).c_str()));
  };
  EXPECT_EQ(with_right_side("2.00000000000002"), "misrounded");  // τ is 2.8e-14.
  EXPECT_EQ(with_right_side("2.00000000000004"), "phantom");
  EXPECT_EQ(with_right_side("1.99999999999996"), "lost");
}

TEST(PolygonForm, RingsThatCrossOnlyAtTheirVerticesAreNotValid) {
  const auto is_flawed = [](const char* text) {
    const Paths<double> rings = paths_of(parse_reply(polygon_task(), text).value().answer);
    return flaw_of_form({rings, {-9, -9, 9, 9}}, rings, rings, {}, {.strictly_valid = true})
        .has_value();
  };
  EXPECT_FALSE(is_flawed("[[[0,4],[4,1],[3,4],[4,7]], [[8,4],[4,7],[5,4],[4,1]]]"));
  EXPECT_TRUE(is_flawed("[[[0,4],[4,1],[5,4],[4,7]], [[8,4],[4,7],[3,4],[4,1]]]"));
}

TEST(PathHitJudge, AWrongAnswerWithinTheToleranceIsADecision) {
  const auto polyline = [](const char* path, const char* answer) {
    return word_for(verdict_on(polyline_hit_task(), path, answer));
  };
  EXPECT_EQ(polyline("[[[-9,9],[-1,2],[5,2]]]", "yes"), "nothing");
  EXPECT_EQ(polyline("[[[-9,9],[-1,2],[5,2]]]", "no"), "lost");
  EXPECT_EQ(polyline("[[[-1,1],[1,-0.99999999999999]]]", "no"), "decision");
  EXPECT_EQ(polyline("[[[-1,1],[1,-1.00000000000001]]]", "yes"), "decision");
  EXPECT_EQ(polyline("[[[-1,1],[1,-1.0000000001]]]", "yes"), "phantom");
}

TEST(PathHitJudge, APolygonMeetsAWindowInsideItButNotOneInItsHole) {
  const char* around = "[[[-9,-9],[9,-9],[9,9],[-9,9]]]";
  const char* holed = "[[[-9,-9],[9,-9],[9,9],[-9,9]], [[-1,-1],[-1,5],[5,5],[5,-1]]]";
  const char* touching = "[[[4,4],[6,4],[6,6]]]";
  EXPECT_EQ(word_for(verdict_on(polygon_hit_task(), around, "no", {.allow_border = true})), "lost");
  EXPECT_EQ(word_for(verdict_on(polygon_hit_task(), holed, "yes")), "phantom");
  EXPECT_EQ(word_for(verdict_on(polygon_hit_task(), touching, "no")), "lost");
  EXPECT_EQ(word_for(verdict_on(polygon_hit_task(), touching, "no", {.allow_touch = true})),
            "nothing");
}

TEST(PathFamilies, GiveValidCasesThatShrinkToValidOnes) {
  for (const Task* task : {&polyline_task(), &polygon_task()}) {
    for (const Type type : all_types) {
      for (const Rows& input : sample_rows(task->shape, {type}, 50)) {
        ASSERT_TRUE(is_case(task->shape, input, type, Range::ordinary))
            << case_line(task->shape, input);
      }
      for (const Rows& input : sample_rows(task->shape, {type}, 1)) {
        for (const Rows& step : simpler_cases(task->shape, input, {type})) {
          ASSERT_TRUE(is_case(task->shape, step, type)) << case_line(task->shape, step);
        }
      }
    }
  }
}

TEST(PolygonCases, RingsMustRunAsTheirRolesSay) {
  const auto is_valid = [](const std::vector<Point<double>>& points) {
    return polygon_task().shape.is_valid(rows_of(PathCase{{points, {3, 6}}, square}));
  };
  EXPECT_TRUE(is_valid({{0, 0}, {9, 0}, {0, 9}, {1, 1}, {1, 2}, {2, 1}}));
  // Both have winding numbers of 0 and 1 only: a hole around its shell, and one beside it.
  EXPECT_FALSE(is_valid({{1, 1}, {1, 2}, {2, 1}, {0, 0}, {9, 0}, {0, 9}}));
  EXPECT_FALSE(is_valid({{0, 0}, {9, 0}, {0, 9}, {-3, 0}, {-2, 0}, {-3, 1}}));
}

}  // namespace
}  // namespace clipcheck
