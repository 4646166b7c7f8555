// Short ways to write cases and answers in tests, and to print them when a test fails.
#pragma once

#include <gtest/gtest.h>

#include <vector>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "reference/rational.hpp"
#include "reference/truth.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/task.hpp"
#include "task/domain.hpp"
#include "testing/testing.hpp"

namespace clipcheck {

inline constexpr Window<double> square{0, 0, 4, 4};
inline constexpr Type all_types[] = {Type::f64, Type::f32, Type::i32};

inline Segment<double> piece(double x1, double y1, double x2, double y2) {
  return {{x1, y1}, {x2, y2}};
}

/// What `clipper` answers on rationals, rounded to doubles.
template <class Clipper>
Answer on_rationals(const Clipper& clipper, const Case& c) {
  const auto exact = clipper(convert<Rational>(c.segment), convert<Rational>(c.window));
  if (!exact) return std::nullopt;
  return piece(round_rational(exact->a.x), round_rational(exact->a.y), round_rational(exact->b.x),
               round_rational(exact->b.y));
}

inline std::ostream& operator<<(std::ostream& out, const Segment<double>& s) {
  return out << format_answer(s);
}

/// `each` cases of every family, spread over the grid's exhaustive part and its random one.
inline std::vector<Rows> sample_rows(const Shape& shape, const Contract& contract,
                                     std::uint64_t each) {
  std::vector<Rows> cases;
  for (const std::string_view family : shape.families(contract)) {
    for (std::uint64_t i = 0; i < each; ++i)
      cases.push_back(generate(shape, family, 7, 37 * i, contract));
  }
  return cases;
}

inline std::vector<Case> sample_cases(const Contract& contract, std::uint64_t each) {
  std::vector<Case> cases;
  for (const Rows& input : sample_rows(clip_task().shape, contract, each))
    cases.push_back(case_of(input));
  return cases;
}

/// The message of the RunError that `action` throws.
template <class Action>
std::string refusal(const Action& action) {
  try {
    action();
  } catch (const RunError& error) {
    return error.what();
  }
  return "nothing was refused";
}

}  // namespace clipcheck

#define EXPECT_MENTIONS(text, part) EXPECT_PRED_FORMAT2(::testing::IsSubstring, part, text)
