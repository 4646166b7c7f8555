// The oracles, the judges and the families of the tasks on convex shapes.
#include <set>

#include "audit/examiner.hpp"
#include "shapes/convex/space.hpp"
#include "task/domain.hpp"
#include "task/text.hpp"
#include "task/toolkit.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck::convex {
namespace {

using Numbers = std::vector<double>;

Rows rows(std::initializer_list<Numbers> each) {
  Rows all;
  for (const Numbers& row : each) all.add(row);
  return all;
}

std::optional<Kind> kind_of(std::string_view task, const Rows& input, const Rows& answer,
                            const Contract& contract = {}) {
  return checked_verdict(task_named(task).under(contract), input, {.answer = answer}, contract)
      .kind;
}

Numbers area_by_each(const Numbers& a, const Numbers& b, const ConvexTerms& terms = {}) {
  return {rational_boxes({a, b, terms}, Type::f64).overlap.value,
          cgal_boxes({a, b, terms}, Type::f64).overlap.value};
}

TEST(BoxOracles, GiveTheAreasOfPlaneGeometry) {
  // Two squares of side 2 make a regular octagon of area 8 (√2 - 1).
  const Numbers octagon(2, 3.3137084989847603904);
  EXPECT_EQ(area_by_each({5, 7, 2, 2, 10}, {5, 7, 2, 2, 55}), octagon);
  EXPECT_EQ(area_by_each({1e9, -1e9, 2, 2, -1000}, {1e9, -1e9, 2, 2, 35}), octagon);
  // Two strips of width 1 cross in a rhombus of area 1 / sin θ.
  EXPECT_EQ(area_by_each({0, 0, 99, 1, 0}, {0, 0, 99, 1, 30}), Numbers(2, 2));
  EXPECT_EQ(area_by_each({0, 0, 99, 1, 0}, {0, 0, 99, 1, 1}, {AngleUnit::radians}),
            Numbers(2, 1.1883951057781212163));
  EXPECT_EQ(area_by_each({0, 0, 4, 1, 30}, {0, 2, 4, 1, 30}), Numbers(2, 0));
}

TEST(BoxOracles, TurnXTowardYUnlessClockwise) {
  EXPECT_EQ(area_by_each({0, 0, 9, 2, 45}, {2, 2, 1, 1, 0}), Numbers(2, 1));
  EXPECT_EQ(area_by_each({0, 0, 9, 2, 45}, {2, 2, 1, 1, 0}, {.clockwise = true}), Numbers(2, 0));
}

TEST(BoxOracles, AreExactAtRightAngles) {
  const Numbers a{0, 0, 2, 4, -270};
  const Numbers b{3 - 0x1p-51, 1.5 - 0x1p-52, 2, 1, 180};
  for (const auto oracle : {rational_boxes, cgal_boxes}) {
    const Enclosure area = oracle({a, b, {}}, Type::f64).overlap;
    EXPECT_EQ((Numbers{area.least, area.value, area.most}), Numbers(3, 0x1p-103));
  }
}

TEST(AreaJudge, AllowsTauTimesBothPerimetersAndNoMore) {
  const Rows boxes = rows({{0, 0, 8, 2, 0}, {0, 0, 2, 4, 0}});
  const double slack = 16 * 0x1p-52 * 8 * (20 + 12);
  const auto kind = [&](double area) { return kind_of("overlap", boxes, rows({{area}})); };
  EXPECT_EQ(kind(4), std::nullopt);
  EXPECT_EQ(kind(4 + 0.99 * slack), Kind::misrounded);
  EXPECT_EQ(kind(4 + 1.01 * slack), Kind::phantom);
  EXPECT_EQ(kind(4 - 1.01 * slack), Kind::lost);
  EXPECT_EQ(kind_of("iou", boxes, rows({{0.2}})), std::nullopt);
  EXPECT_EQ(kind_of("iou", boxes, rows({{0.2 + 1e-12}})), Kind::phantom);
  EXPECT_EQ(kind_of("iou", boxes, {}), Kind::lost);
  EXPECT_EQ(kind_of("iou", rows({{0, 0, 1, 1, 9}, {0, 0, 1, 1, 9}}), rows({{1 + 0x1p-52}})),
            Kind::outside);
}

TEST(PiecesJudge, WantsEachPointCoveredOnce) {
  const Rows input = rows({{0, 0, 9, 0, 0, 9}, {0, 0, 2, 0, 2, 2, 0, 2}});
  const auto kind = [&](std::initializer_list<Numbers> pieces) {
    return kind_of("convex", input, rows(pieces));
  };
  EXPECT_EQ(kind({{2, 2, 2, 0, 0, 0, 0, 2, 2, 2}}), std::nullopt);
  EXPECT_EQ(kind({{0, 0, 2, 0, 2, 2}, {0, 0, 2, 2, 0, 2}}), std::nullopt);
  // These two have the right vertices and the right area.
  EXPECT_EQ(kind({{0, 0, 2, 0, 2, 2}, {0, 0, 2, 0, 0, 2}}), Kind::phantom);
  EXPECT_EQ(kind({{0, 0, 2, 0, 0, 2, 2, 2}}), Kind::lost);
  EXPECT_EQ(kind({{0, 0, 2, 0, 2, 2}, {0, 1e-14, 2, 2, 0, 2}}), Kind::misrounded);
  EXPECT_EQ(kind({{0, 0, 2, 0, 2, 2}, {0, 1e-11, 2, 2, 0, 2}}), Kind::lost);
  EXPECT_EQ(kind({{0, 0, 2, 0, 2 + 1e-15, 2, 0, 2}}), Kind::outside);
  EXPECT_EQ(kind({{0, 0, 2, 0, 2 + 1e-12, 2, 0, 2}}), Kind::phantom);
}

TEST(PiecesJudge, LetsANearlyParallelCutSlideButNotLeaveTheTriangle) {
  const auto with_cut_at = [](double x, double y) {
    return kind_of("plane", rows({{0, 0, 1e-15, 4, 0, -1e-15, 0, 4, 4}, {0, 0, 1, 0}}),
                   rows({{0, 0, 1e-15, x, y, 0, 4, 0, 0, 0, 4, 4}}));
  };
  for (const double x : {0.0, 1.0, 4.0}) EXPECT_EQ(grade_left(with_cut_at(x, 0)), Grade::contained);
  EXPECT_EQ(with_cut_at(5, 0), Kind::phantom);
  EXPECT_EQ(with_cut_at(1, 1e-9), Kind::phantom);
}

TEST(PiecesJudge, LosesAPolygonInThePlaneOnlyIfComparisonsShowThat) {
  const Rows sky = rows({{-1, -1, 1, 1, 1, -1, 1, 1, 0, 1, 1, 1}});
  EXPECT_EQ(kind_of("frustum", sky, {}), Kind::lost);
  EXPECT_EQ(kind_of("frustum", sky, {}, {.rule = Rule::open}), std::nullopt);
  EXPECT_EQ(kind_of("frustum", sky, sky, {.rule = Rule::open}), Kind::phantom);
  EXPECT_EQ(kind_of("frustum", sky, {}, {.conventions = {.allow_border = true}}), std::nullopt);
  EXPECT_EQ(kind_of("plane", rows({{3, 0, 0, 0, 3, 0, 0, 0, 3}, {1, 1, 1, -3}}), {}),
            Kind::decision);
}

TEST(PiecesJudge, JudgesASegmentAlongItsLength) {
  const Rows input = rows({{0, 0, 0, 4, 4, 4}, {-1, 0, 0, 2}});
  EXPECT_EQ(kind_of("plane", input, rows({{0, 0, 0, 2, 2, 2}})), std::nullopt);
  EXPECT_EQ(kind_of("plane", input, rows({{0, 0, 0, 1, 1, 1}})), Kind::lost);
  EXPECT_EQ(kind_of("plane", input, rows({{0, 0, 0, 2, 2, 1}})), Kind::phantom);
  EXPECT_EQ(kind_of("plane", input, rows({{0, 0, 0, 2, 2, 2}, {1, 1, 1, 2, 2, 2}})), Kind::phantom);
}

TEST(HitJudge, ATouchIsOnlyADecision) {
  const auto to = [](double reach) {
    return rows({{reach, 0, 0, 0, reach, 0, 0, 0, reach}, {0, 0, 0, 1, 1, 1}});
  };
  const Rows yes{Row{}};
  EXPECT_EQ(kind_of("triangle-hit", to(3), yes), std::nullopt);
  EXPECT_EQ(kind_of("triangle-hit", to(3), {}), Kind::decision);
  EXPECT_EQ(kind_of("triangle-hit", to(3), {}, {.promises = {.no_miss = true}}), Kind::lost);
  EXPECT_EQ(kind_of("triangle-hit", to(3), {}, {.rule = Rule::half_open}), std::nullopt);
  EXPECT_EQ(kind_of("triangle-hit", to(3 - 1e-9), {}), Kind::lost);
  EXPECT_EQ(kind_of("triangle-hit", to(3 + 1e-9), yes), Kind::phantom);
}

TEST(ConvexOracles, AgreeOnEveryFamilyAndTheJudgeFindsTheirAnswerExact) {
  for (const std::string_view name :
       {"convex", "plane", "frustum", "triangle-hit", "overlap", "iou"}) {
    const Task& task = task_named(name);
    std::vector<Contract> contracts{
        {}, {Type::f32, Rule::open, Range::full}, {.range = Range::full}};
    for (const Shapes shapes : task.shape.restrictions) contracts.push_back({.shapes = shapes});
    for (const Contract& contract : contracts) {
      for (const std::string_view family : task.shape.families(contract)) {
        for (std::uint64_t i = 1; i <= 13; ++i) {
          const Rows input = generate(task.shape, family, 5, i, contract);
          ASSERT_TRUE(is_case(task.shape, input, contract.type, contract.range) &&
                      in_domain(task.shape, input, contract))
              << family << ' ' << case_line(task.shape, input);
          ASSERT_EQ(kind_of(name, input, right_answer(task, input, contract), contract),
                    std::nullopt)
              << case_line(task.shape, input);
        }
      }
    }
  }
}

TEST(ConvexFamilies, ReachTheMostCornersPossible) {
  for (const Depth depth : {Depth::minus_w, Depth::zero}) {
    const Contract contract{.convex = {.depth = depth}};
    const Task& task = task_named("frustum").under(contract);
    EXPECT_EQ(right_answer(task, generate(task.shape, "most-vertices", 1, 0, contract), contract)
                  .values.size(),
              9U * 4);
  }
  const Task& task = task_named("convex");
  std::size_t most = 0;
  for (std::uint64_t i = 0; i < 2000; i += 256)
    most = std::max(
        most,
        right_answer(task, generate(task.shape, "many-sides", 1, i, {}), {}).values.size() / 2);
  EXPECT_GT(most, 256U);
}

/// Those of the 13 axes along which the two are clearly apart.
std::vector<int> separating_axes(const Rows& input) {
  const auto at = [&](std::size_t i) {
    return Vector{{input.values[3 * i], input.values[3 * i + 1], input.values[3 * i + 2]}};
  };
  std::vector<Vector> axes{{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}, normal_of({at(0), at(1), at(2)})};
  for (std::size_t i = 0; i < 9; ++i)
    axes.push_back(cross(axes[i / 3], at((i + 1) % 3) - at(i % 3)));
  std::vector<int> found;
  for (int i = 0; i < 13; ++i) {
    const Vector& n = axes[i];
    const Vector middle = 0.5 * (at(3) + at(4));
    const auto [low, high] =
        std::minmax({dot(n, at(0) - middle), dot(n, at(1) - middle), dot(n, at(2) - middle)});
    const double reach = dot({{std::fabs(n[0]), std::fabs(n[1]), std::fabs(n[2])}}, at(4) - middle);
    if (std::max(low, -high) > 1.000001 * reach) found.push_back(i);
  }
  return found;
}

TEST(ConvexFamilies, NeedEachOfTheThirteenAxes) {
  std::set<int> alone;
  for (std::uint64_t i = 0; i < 260; ++i) {
    const auto axes =
        separating_axes(generate(task_named("triangle-hit").shape, "apart-on-one-axis", 1, i, {}));
    if (axes.size() == 1) alone.insert(axes[0]);
  }
  EXPECT_EQ(alone.size(), 13U);
}

}  // namespace
}  // namespace clipcheck::convex
