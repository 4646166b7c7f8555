// What campaigns and reports store of a case, which may never change.
#include "task/fields.hpp"

#include "shapes/polygon/task.hpp"
#include "shapes/tile/task.hpp"
#include "task/text.hpp"
#include "task/toolkit.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

TEST(Fields, AFuzzInputHasTheFixedFieldsAndThenRingsWithNanBetween) {
  const Rows polygon = rows_of(PathCase{{{{1, 2}, {3, 4}, {5, 6}}, {2, 3}}, {0, 0, 8, 9}});
  EXPECT_EQ(format_numbers(to_fuzz_input(polygon_task().shape.fields, polygon)),
            "0 0 8 9 1 2 3 4 nan nan 5 6");
  EXPECT_EQ(format_numbers(to_fuzz_input(tile_task().shape.fields, with_extent(polygon, 7))),
            "0 0 8 9 7 1 2 3 4 nan nan 5 6");
  EXPECT_EQ(case_line(clip_task().shape, from_fuzz_input(clip_task().shape.fields, {1, 2, 3})),
            "1 2 3 0 0 0 0 0");
}

TEST(Fields, EachTasksCaseSurvivesTheFuzzersEncoding) {
  for (const Task* task : all_tasks()) {
    const Shape& shape = task->shape;
    EXPECT_TRUE(is_case(shape, shape.plain_case, Type::f64)) << task->name;
    EXPECT_EQ(from_fuzz_input(shape.fields, to_fuzz_input(shape.fields, shape.plain_case)),
              shape.plain_case)
        << task->name;
  }
}

TEST(Fields, ACountIsNoCoordinate) {
  const Shape& shape = tile_task().shape;
  const Contract small{.conventions = {.max_magnitude = 2}};
  for (std::uint64_t i = 0; i < 20; ++i) {
    const Rows scaled = generate(shape, "uniform", 1, i, small);
    EXPECT_TRUE(in_domain(shape, scaled, small));
    EXPECT_EQ(scaled.values.back(), generate(shape, "uniform", 1, i, {}).values.back());
  }
  EXPECT_EQ(number_name(shape, shape.plain_case, shape.plain_case.values.size() - 1), "the extent");
}

}  // namespace
}  // namespace clipcheck
