#include "steps/choice.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

Event less_than(unsigned place, double a, double b, bool is_minor = false) {
  return {Event::Sort::comparison, {"a.c", place}, "<", {a, b}, a < b, place,
          a < b ? 1U : 0U,         is_minor};
}

std::vector<unsigned> lines_for(Step::Why why, const std::vector<Step>& steps) {
  std::vector<unsigned> lines;
  for (const Step& step : steps) {
    if (step.why == why) lines.push_back(step.event.line.line);
  }
  return lines;
}

TEST(Steps, PartAtTheComparisonBehindAFlag) {
  Event value = less_than(2, 1, 1);
  Event near_value = less_than(2, 0.5, 1);
  near_value.way = value.way;  // In C, a comparison whose result is stored takes no branch.
  const Trace witness{{less_than(1, 0, 5), value, less_than(3, 0, 0, true), less_than(4, 7, 8)}};
  const Trace near{{less_than(1, 0, 5), near_value, less_than(3, 0, 1, true)}};
  const std::vector<Step> steps = steps_of(Kind::lost, witness, near);
  EXPECT_EQ(lines_for(Step::Why::parts, steps), std::vector{2U});
  EXPECT_EQ(lines_for(Step::Why::last, steps), std::vector{4U});
}

TEST(Steps, OfAHangAreTheComparisonsThatTurnInItsCycle) {
  Trace witness{{less_than(9, 0, 1)}, true};
  for (int i = 0; i < 100; ++i) {
    witness.events.insert(witness.events.end(),
                          {less_than(1, 0.9, 1), less_than(2, 1, 1), less_than(3, 5, 1),
                           less_than(1, 1, 1), less_than(2, 0.9, 1), less_than(3, 5, 1)});
  }
  const std::vector<Step> steps = steps_of(Kind::hang, witness, {});
  ASSERT_EQ(lines_for(Step::Why::cycle, steps), (std::vector{1U, 2U}));
  EXPECT_TRUE(steps.size() == 2 && steps[0].event.values[0].value == 0.9 &&
              steps[1].event.values[0].value == 0.9);
  EXPECT_EQ(comparisons_in(witness).size(), 13U);
}

TEST(Steps, ShowADivisionByZeroOnlyIfSomethingComesOfIt) {
  Trace witness{{{Event::Sort::infinity, {"a.c", 1}, "/"}}};
  EXPECT_TRUE(steps_of(Kind::lost, witness, {}).empty());
  witness.events.push_back({Event::Sort::nan, {"a.c", 2}, "*"});
  EXPECT_EQ(lines_for(Step::Why::non_finite, steps_of(Kind::lost, witness, {})),
            (std::vector{1U, 2U}));
}

}  // namespace
}  // namespace clipcheck
