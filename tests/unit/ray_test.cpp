#include "shapes/ray/task.hpp"
#include "task/reply.hpp"
#include "task/toolkit.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

constexpr RayCase head_on{{-1, 1, 1}, {2, 0, 0}, {0, 0, 0}, {4, 4, 4}};

std::optional<Kind> kind_of_distance(const RayCase& c, std::optional<double> t,
                                     const Contract& contract = {}) {
  return judge_reply(ray_task(Asked::distance).under(contract), rows_of(c, 3),
                     {.answer = t ? Rows{std::array{*t}} : Rows()}, contract)
      .kind;
}

TEST(RayOracles, AgreeOnAllThatTheyKnow) {
  for (const Task* task : variants_of(ray_task(Asked::hit))) {
    for (const Type type : {Type::f64, Type::f32}) {
      const Contract contract{.type = type, .range = Range::full, .ray = task->terms.ray};
      for (const Rows& input : sample_rows(task->shape, contract, 60)) {
        ASSERT_TRUE(is_case(task->shape, input, type)) << format_numbers(input.all());
        const RayView c = view_of(input, extent_of(*task));
        ASSERT_TRUE(rational_ray(c, type) == cgal_ray(c, type))
            << key_of(*task) << ": " << format_numbers(input.all());
      }
    }
  }
}

TEST(RayJudge, TellsRoundingFromFaults) {
  EXPECT_EQ(kind_of_distance(head_on, 0.5), std::nullopt);
  EXPECT_EQ(kind_of_distance(head_on, 0.5 + 0x1p-53), Kind::misrounded);
  EXPECT_EQ(kind_of_distance(head_on, 0.49), Kind::phantom);
  EXPECT_EQ(kind_of_distance(head_on, 0.51), Kind::lost);
  EXPECT_EQ(kind_of_distance(head_on, std::nullopt), Kind::lost);
}

TEST(RayJudge, AFlatBoxIsLostAndAGrazedEdgeOnlyUnderThePromise) {
  EXPECT_EQ(kind_of_distance({{0, 0, 0}, {0.1, 0.2, 1}, {-1, -1, 1}, {1, 1, 1}}, std::nullopt),
            Kind::lost);
  const RayCase grazing{{-1, 1, 1}, {1, -1, 0}, {0, 0, 0}, {4, 4, 4}};
  EXPECT_EQ(kind_of_distance(grazing, std::nullopt), Kind::decision);
  EXPECT_EQ(kind_of_distance(grazing, std::nullopt, {.promises = {.no_miss = true}}), Kind::lost);
}

TEST(RayJudge, AnOriginOnTheSurfaceMayCountAsInsideOrNot) {
  const Contract exits{.ray = {.inside = Inside::exit}};
  RayCase c = head_on;
  c.origin[0] = 0;
  EXPECT_EQ(kind_of_distance(c, 0, exits), std::nullopt);
  EXPECT_EQ(kind_of_distance(c, 2, exits), std::nullopt);
  c.origin[0] = 2;
  EXPECT_EQ(kind_of_distance(c, 0, exits), Kind::phantom);
  EXPECT_EQ(kind_of_distance(c, 1, exits), std::nullopt);
}

TEST(RayTesting, FindsASlipOnZAndShrinksIt) {
  const auto ignores_z = testing::Clipper::ray_hit([](const RayCase& c) {
    return rational_ray(view_of(rows_of(c, 2), Extent::segment), Type::f64).contact !=
           Contact::none;
  });
  Contract contract{.ray = {.extent = Extent::segment}};
  const testing::Result result = testing::check(ignores_z, {contract, Grade::approximate, 300});
  ASSERT_EQ(result.kind, Kind::phantom);
  EXPECT_FALSE(
      testing::check_case(ignores_z, std::get<RayCase>(result.witness.value()), contract).passed);
  contract.ray.dimensions = 2;
  EXPECT_TRUE(testing::check(ignores_z, {contract, Grade::exact, 300}).passed);
}

}  // namespace
}  // namespace clipcheck
