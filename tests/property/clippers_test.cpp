// Properties of the oracles and the clippers, on each of the RapidCheck generators.
#include <rapidcheck/detail/TestListenerAdapter.h>

#include "clipcheck/clip.hpp"
#include "clipcheck/paper.hpp"
#include "reference/rational.hpp"
#include "shapes/segment/symmetry.hpp"
#include "shapes/segment/toolkit.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

using Generator = rc::Gen<Case> (*)(const Contract&);

Answer by_oracle(const Case& c) { return right_answer(rational_oracle(c, Type::f64)); }
Answer by_clip(const Case& c) { return clip(c.segment, c.window); }

class Property : public ::testing::TestWithParam<Generator> {
 protected:
  static void holds(const std::function<bool(const Case&)>& property,
                    const Contract& contract = {}) {
    const auto cases = GetParam()(contract);
    rc::detail::TestParams parameters;
    parameters.seed = 1;
    parameters.maxSuccess = 1500;
    rc::detail::TestListenerAdapter silent;
    const auto result = rc::detail::checkTestable(
        [&] { return property(*cases); }, rc::detail::TestMetadata{}, parameters, silent,
        std::unordered_map<std::string, rc::detail::Reproduce>{});
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
  }

  /// `change` applies to cases and to pieces.
  template <class Change>
  static void commutes_with_clipping(const Change& change, Range range) {
    for (const auto clipper : {by_oracle, by_clip}) {
      holds(
          [&](const Case& c) {
            const Answer before = clipper(c);
            return clipper(change(c)) == (before ? Answer{change(*before)} : std::nullopt);
          },
          {.range = range});
    }
  }
};

TEST_P(Property, TheOraclesAgree) {
  for (const Type type : all_types) {
    holds(
        [type](const Case& c) {
          const Truth ours = rational_oracle(c, type);
          const Truth cgal = cgal_oracle(c, type);
          return ours.contact == cgal.contact && ours.on_max_side == cgal.on_max_side &&
                 right_answer(ours) == right_answer(cgal);
        },
        {type, Rule::closed, Range::full});
  }
}

TEST_P(Property, RayOnRationalsEqualsTheOracles) {
  holds(
      [](const Case& c) {
        return on_rationals(paper::clip_segment<paper::Variant::fixed, Rational>, c) ==
               right_answer(agreed_truth(c, Type::f64));
      },
      {.range = Range::full});
}

TEST_P(Property, RayOnDoublesIsNeverBrokenInTheOrdinaryRange) {
  holds([](const Case& c) {
    return grade_left(testing::finding(c, paper::clip_segment(c.segment, c.window))) !=
           Grade::broken;
  });
}

TEST_P(Property, ReversalCommutes) {
  commutes_with_clipping([](const auto& v) { return reversed(v); }, Range::full);
}

TEST_P(Property, MirroringCommutes) {
  commutes_with_clipping([](const auto& v) { return mirrored(v); }, Range::full);
}

TEST_P(Property, TranspositionCommutes) {
  commutes_with_clipping([](const auto& v) { return transposed(v); }, Range::full);
}

TEST_P(Property, ScalingByPowersOfTwoCommutes) {
  commutes_with_clipping([](const auto& v) { return scaled(v, 0x1p600, 0x1p-40); },
                         Range::ordinary);
}

TEST_P(Property, RayIsIndifferentToMirroringAndScaling) {
  holds([](const Case& c) {
    const auto change = [](const auto& v) { return mirrored(scaled(v, 0x1p20, 0x1p-40)); };
    const Answer before = paper::clip_segment(c.segment, c.window);
    const Answer after = paper::clip_segment(change(c).segment, change(c).window);
    return before.has_value() == after.has_value() && (!before || change(*before) == *after);
  });
}

TEST_P(Property, ClippingAgainChangesNothing) {
  for (const auto clipper : {by_oracle, by_clip}) {
    holds(
        [&](const Case& c) {
          const Answer once = clipper(c);
          return !once || clipper({*once, c.window}) == once;
        },
        {.range = Range::full});
  }
}

INSTANTIATE_TEST_SUITE_P(EachGenerator, Property,
                         ::testing::Values(testing::degenerate_cases, testing::boundary_cases,
                                           testing::vertical_cases, testing::any_cases));

}  // namespace
}  // namespace clipcheck
