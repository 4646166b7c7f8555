#include <set>

#include "base/types.hpp"
#include "shapes/segment/traits.hpp"
#include "task/simplicity.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

std::vector<Case> cases_of(std::string_view name, std::uint64_t count = 1000,
                           std::uint64_t seed = 1) {
  std::vector<Case> cases;
  const Range range = name == "overflow" || name == "subnormal" ? Range::full : Range::ordinary;
  for (std::uint64_t i = 0; i < count; ++i)
    cases.push_back(case_of(generate(clip_task().shape, name, seed, i, {.range = range})));
  return cases;
}

Contact contact_of(const Case& c) { return rational_oracle(c, Type::f64).contact; }

long per_mille(std::string_view name, bool (*property)(const Case&)) {
  const auto cases = cases_of(name);
  return std::count_if(cases.begin(), cases.end(), property);
}

TEST(Families, GiveValidCasesOfTheTypeAndRange) {
  for (const Type type : all_types) {
    for (const Case& c : sample_cases({type}, 300)) {
      ASSERT_TRUE(c.window.xmin <= c.window.xmax && c.window.ymin <= c.window.ymax) << c;
      for (const double v : coordinates(c)) {
        ASSERT_TRUE(v == 0 || (std::fabs(v) >= 0x1p-30 && std::fabs(v) <= 0x1p30)) << c;
        ASSERT_TRUE(type != Type::f32 || static_cast<float>(v) == v) << c;
        ASSERT_TRUE(type != Type::i32 || (std::trunc(v) == v && std::fabs(v) <= 0x1p14)) << c;
      }
    }
    for (const Case& c : sample_cases({type, Rule::closed, Range::full}, 300)) {
      ASSERT_TRUE(fits(c, type)) << c;
    }
  }
}

TEST(Families, TheGridIsExhaustiveAndCoversAllRegionPairs) {
  std::set<int> pairs;
  std::set<Coordinates> distinct;
  for (const Case& c : cases_of("grid", exhaustive_grid_cases)) {
    pairs.insert(region_pair(c));
    distinct.insert(coordinates(c));
  }
  EXPECT_EQ(pairs.size(), 81U);
  EXPECT_EQ(distinct.size(), 2U * 81 * 81);
}

TEST(Families, AreWhatTheirNamesSay) {
  EXPECT_EQ(per_mille("vertical", [](const Case& c) { return c.segment.a.x == c.segment.b.x; }),
            1000);
  EXPECT_EQ(per_mille("horizontal", [](const Case& c) { return c.segment.a.y == c.segment.b.y; }),
            1000);
  EXPECT_GT(per_mille("zero-length", [](const Case& c) { return c.segment.a == c.segment.b; }),
            600);
  EXPECT_EQ(per_mille("point-window",
                      [](const Case& c) {
                        return c.window.xmin == c.window.xmax && c.window.ymin == c.window.ymax;
                      }),
            1000);
  EXPECT_GT(per_mille("along-side", [](const Case& c) { return contact_of(c) == Contact::along; }),
            100);
  EXPECT_GT(
      per_mille("through-corner", [](const Case& c) { return contact_of(c) == Contact::touch; }),
      100);
  EXPECT_GT(per_mille("overflow",
                      [](const Case& c) { return std::isinf(c.segment.a.x - c.segment.b.x); }),
            20);
  EXPECT_GT(per_mille("subnormal",
                      [](const Case& c) { return std::fpclassify(c.segment.a.x) == FP_SUBNORMAL; }),
            300);
}

TEST(Families, DependOnTheSeed) {
  EXPECT_EQ(cases_of("uniform", 10, 5), cases_of("uniform", 10, 5));
  EXPECT_NE(cases_of("uniform", 10, 5), cases_of("uniform", 10, 6));
}

TEST(SimplerCases, AreSimplerAndKeepTheTypeAndRange) {
  for (const Type type : all_types) {
    for (const Case& c : sample_cases({type}, 4)) {
      for (const Rows& candidate : simpler_cases(clip_task().shape, rows_of(c), {type})) {
        ASSERT_TRUE(simpler(clip_task().shape, candidate, rows_of(c)))
            << case_of(candidate) << " from " << c;
        ASSERT_TRUE(fits(case_of(candidate), type, Range::ordinary)) << case_of(candidate);
      }
    }
  }
}

TEST(SimplerCases, StayFiniteAtTheTopOfTheRange) {
  const Rows huge = rows_of(Case{piece(0, 1.7e308, 0, -1e308), square});
  const auto steps = simpler_cases(clip_task().shape, huge, {.range = Range::full});
  EXPECT_FALSE(steps.empty());
  for (const Rows& step : steps) EXPECT_TRUE(step.is_finite());
}

TEST(SimplerCases, PreferSmallWholeNumbers) {
  const auto with = [](double y) { return rows_of(Case{piece(2, 2, 4, y), square}); };
  EXPECT_TRUE(simpler(clip_task().shape, with(6), with(60)));
  EXPECT_TRUE(simpler(clip_task().shape, with(60), with(6.5)));
  EXPECT_TRUE(simpler(clip_task().shape, with(6.5), with(6.123456789)));
}

}  // namespace
}  // namespace clipcheck
