#include "shapes/segment/task.hpp"

#include <cmath>

#include "audit/examiner.hpp"
#include "base/names.hpp"
#include "shapes/segment/faults.hpp"
#include "task/draw.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

/// The scenes have M = 64, so τ is 16 (64 ε + the least subnormal): just over `tau`, a power of
/// two. An error of `tau` is just inside τ, and one of `past(tau)` is just outside.
class Judge : public ::testing::TestWithParam<std::tuple<Type, Rule>> {
 protected:
  [[nodiscard]] std::string found(const Segment<double>& s, const Answer& answer,
                                  const Window<double>& w = {16, 16, 48, 48}) const {
    const Case c{s, w};
    const auto kind =
        judge_reply(clip_task(), rows_of(c), {.answer = rows_of(answer)}, {type, rule}).kind;
    return kind ? std::string(name_of(*kind)) : "nothing";
  }

  /// The next value of the type from `v`, away from `from`.
  [[nodiscard]] double past(double v, double from) const {
    return step(v, v > from ? 1 : -1, type, Range::full);
  }

  const Type type = std::get<0>(GetParam());
  const Rule rule = std::get<1>(GetParam());
  const double tau = type == Type::f64 ? 0x1p-42 : type == Type::f32 ? 0x1p-13 : 2;
  const Segment<double> across = piece(0, 32, 64, 32);
  const Segment<double> diagonal = piece(0, 0, 64, 64);
};

TEST_P(Judge, RightAnswersHaveNoFinding) {
  EXPECT_EQ(found(across, piece(16, 32, 48, 32)), "nothing");
  EXPECT_EQ(found(diagonal, piece(16, 16, 48, 48)), "nothing");
  EXPECT_EQ(found(piece(0, 0, 64, 8), std::nullopt), "nothing");
  EXPECT_EQ(found(piece(-8, 1, 8, 1), piece(-0.0, 1, 4, 1), square), "nothing");
}

TEST_P(Judge, CrashesAndHangsAreFindingsAndSkipsAreNot) {
  const Case c{across, square};
  const auto kind = [&](Reply::Status status) {
    return judge_reply(clip_task(), rows_of(c), {status}, {type, rule}).kind;
  };
  EXPECT_EQ(kind(Reply::Status::crashed), Kind::crash);
  EXPECT_EQ(kind(Reply::Status::hung), Kind::hang);
  EXPECT_EQ(kind(Reply::Status::skipped), std::nullopt);
}

TEST_P(Judge, NonFiniteComesBeforePhantom) {
  EXPECT_EQ(found(across, piece(NAN, 32, 48, 32)), "non-finite");
  EXPECT_EQ(found(across, piece(0, 0, 48, -HUGE_VAL)), "non-finite");
  EXPECT_EQ(found(across, piece(16, 32, 1.7e308, 32)), "phantom");
}

TEST_P(Judge, PhantomOffTheSegmentStartsPastTau) {
  EXPECT_EQ(found(across, piece(16, 32 + tau, 48, 32)), "misrounded");
  EXPECT_EQ(found(across, piece(16, past(32 + tau, 32), 48, 32)), "phantom");
}

TEST_P(Judge, DistanceIsTheLargerOfTheTwoAxes) {
  EXPECT_EQ(found(diagonal, piece(16, 16 + 2 * tau, 48, 48)), "misrounded");
  EXPECT_EQ(found(diagonal, piece(16, past(16 + 2 * tau, 16), 48, 48)), "phantom");
}

TEST_P(Judge, PhantomOffTheWindowStartsPastTau) {
  EXPECT_EQ(found(across, piece(16, 32, past(48, 0), 32)), "outside");
  EXPECT_EQ(found(across, piece(16, 32, 48 + tau, 32)), "outside");
  EXPECT_EQ(found(across, piece(16, 32, past(48 + tau, 48), 32)), "phantom");
}

TEST_P(Judge, LostStartsTauPastTheCore) {
  EXPECT_EQ(found(across, piece(past(16, 0), 32, 48, 32)), "misrounded");
  EXPECT_EQ(found(across, piece(16 + 2 * tau, 32, 48, 32)), "misrounded");
  EXPECT_EQ(found(across, piece(past(16 + 2 * tau, 16), 32, 48, 32)), "lost");
}

TEST_P(Judge, ARejectionIsLostOnceThereIsACore) {
  EXPECT_EQ(found(across, std::nullopt), "lost");
  // The corner cut off is just too small, or just large enough, to reach the shrunk window.
  const auto corner = [&](double depth) { return Window<double>{32 - depth, 16, 48, 32}; };
  if (type != Type::i32) {
    EXPECT_EQ(found(diagonal, std::nullopt, corner(2 * tau)), "decision");
  }
  EXPECT_EQ(found(diagonal, std::nullopt, corner(32 - past(32 - 2 * tau, 0))), "decision");
  EXPECT_EQ(found(diagonal, std::nullopt, corner(32 - past(32 - 2 * tau, 32))), "lost");
}

TEST_P(Judge, RejectingAnInteriorEndIsLostHoweverShort) {
  EXPECT_EQ(found(piece(64, 32, past(48, 64), 32), std::nullopt), "lost");
}

TEST_P(Judge, TheCoreIsNotShrunkAlongAConstantAxis) {
  EXPECT_EQ(found(piece(0, past(16, 0), 64, past(16, 0)), std::nullopt), "lost");
}

TEST_P(Judge, ReversedStartsPastTwiceTau) {
  const auto backward = [&](double end) {
    return found(across, piece(end, 32, 16, 32), {16, 16, end, 48});
  };
  EXPECT_EQ(backward(48), "reversed");
  EXPECT_EQ(backward(16 + 2 * tau), "misrounded");
  EXPECT_EQ(backward(past(16 + 2 * tau, 16)), "reversed");
}

TEST_P(Judge, KeepingANearMissIsADecisionWithinTau) {
  const auto keep = [&](double x) { return found(diagonal, piece(x, 32, x, 32), {x, 16, 48, 32}); };
  EXPECT_EQ(keep(32 + 2 * tau), "decision");
  EXPECT_EQ(keep(past(32 + 2 * tau, 32)), "phantom");
}

TEST_P(Judge, MissingAThinWindowIsLostUnlessItIsASpeck) {
  const double width = type == Type::i32 ? 1 : tau / 4;
  const Segment<double> through = piece(0, 32, 64, 32);
  EXPECT_EQ(found(through, std::nullopt, {16, 16, 16 + width, 48}), "lost");
  EXPECT_EQ(found(through, std::nullopt, {16, 32 - width, 16 + width, 32 + width}), "decision");
}

TEST_P(Judge, ContactsFollowTheRule) {
  struct Row {
    Segment<double> segment, contact;
    std::array<bool, 4> kept;  // closed, no-touch, open, half-open
  };
  const Row rows[] = {{piece(0, 16, 64, 16), piece(16, 16, 48, 16), {true, true, false, true}},
                      {piece(48, 0, 48, 64), piece(48, 16, 48, 48), {true, true, false, false}},
                      {piece(0, 20, 16, 32), piece(16, 32, 16, 32), {true, false, false, true}},
                      {piece(20, 64, 32, 48), piece(32, 48, 32, 48), {true, false, false, false}},
                      {piece(16, 48, 16, 48), piece(16, 48, 16, 48), {true, false, false, false}},
                      {piece(20, 20, 20, 20), piece(20, 20, 20, 20), {true, true, true, true}}};
  for (const auto& [segment, contact, kept] : rows) {
    const bool keeps = kept.at(static_cast<std::size_t>(rule));
    EXPECT_EQ(found(segment, contact), keeps ? "nothing" : "phantom") << segment;
    EXPECT_EQ(found(segment, std::nullopt), keeps ? "lost" : "nothing") << segment;
  }
}

TEST_P(Judge, ACornerTouchNeedsArithmeticSoItIsOnlyADecision) {
  const bool keeps = rule == Rule::closed || rule == Rule::half_open;
  EXPECT_EQ(found(piece(0, 32, 32, 0), piece(16, 16, 16, 16)), keeps ? "nothing" : "decision");
  EXPECT_EQ(found(piece(0, 32, 32, 0), std::nullopt), keeps ? "decision" : "nothing");
}

INSTANTIATE_TEST_SUITE_P(EveryTypeAndRule, Judge,
                         ::testing::Combine(::testing::ValuesIn(all_types),
                                            ::testing::Values(Rule::closed, Rule::no_touch,
                                                              Rule::open, Rule::half_open)));

TEST(ThinWindows, ALongPieceInOneIsLost) {
  EXPECT_EQ(testing::finding({piece(-10, 1, 1010, 2), {0, 0, 1000, 3}}, std::nullopt, {Type::i32}),
            Kind::lost);
}

TEST(ThinWindows, ASquareCrossingIsLostUnlessItIsNearAnEnd) {
  const auto crossing_at = [](double y) {
    return testing::finding({piece(-50, y - 1, 50, y + 2), {0, 0, 1, 100}}, std::nullopt,
                            {Type::i32});
  };
  EXPECT_EQ(crossing_at(40), Kind::lost);
  EXPECT_EQ(crossing_at(0), Kind::decision);
  EXPECT_EQ(testing::finding({piece(-1, 1, 3, 2), {1, 0, 1 + 0x1p-52, 4}}, std::nullopt),
            Kind::lost);
}

std::optional<Kind> kind_of(const Task& task, const Segment<double>& s, const Rows& answer,
                            const Conventions& conventions = {}) {
  return judge_reply(task, rows_of(Case{s, square}), {.answer = answer},
                     {.conventions = conventions})
      .kind;
}

Rows pair_of(double a, double b) { return {std::array{a, b}}; }

TEST(OtherTasks, HitIsJudgedOnlyOnItsWord) {
  const Rows yes{Row{}};
  EXPECT_EQ(kind_of(hit_task(), piece(-4, 2, 8, 2), yes), std::nullopt);
  EXPECT_EQ(kind_of(hit_task(), piece(-4, 2, 8, 2), {}), Kind::lost);
  EXPECT_EQ(kind_of(hit_task(), piece(-4, 3, 3, -4), yes), Kind::phantom);
  EXPECT_EQ(kind_of(hit_task(), piece(-1, 1 - 0x1p-52, 1, -1), yes), Kind::decision);
}

TEST(OtherTasks, EntryIsTheFirstVisiblePoint) {
  const auto s = piece(-4, 2, 8, 2);
  EXPECT_EQ(kind_of(entry_task(), s, pair_of(0, 2)), std::nullopt);
  EXPECT_EQ(kind_of(entry_task(), s, pair_of(4, 2)), Kind::lost);
  EXPECT_EQ(kind_of(entry_task(), s, pair_of(-4, 2)), Kind::phantom);
  EXPECT_EQ(kind_of(entry_task(), s, pair_of(-1e-16, 2)), Kind::outside);
}

TEST(OtherTasks, AnIntervalIsJudgedByItsPoints) {
  const auto s = piece(-4, 2, 12, 2);
  EXPECT_EQ(kind_of(interval_task(), s, pair_of(0.25, 0.5)), std::nullopt);
  EXPECT_EQ(kind_of(interval_task(), s, pair_of(0.25, 0.4)), Kind::lost);
  EXPECT_EQ(kind_of(interval_task(), s, pair_of(0.25, 1)), Kind::phantom);
  EXPECT_EQ(kind_of(interval_task(), s, pair_of(0.5, 0.25)), Kind::reversed);
  EXPECT_EQ(kind_of(interval_task(), s, pair_of(0.25, 0.5 + 0x1p-53)), Kind::misrounded);
}

TEST(Conventions, EachExcusesItsOwnAndNoMore) {
  const auto touch = piece(-2, 2, 0, 2);
  const auto along = piece(-2, 0, 6, 0);
  const auto through = piece(-2, 2, 6, 2);
  EXPECT_EQ(kind_of(clip_task(), touch, {}, {.allow_touch = true}), std::nullopt);
  EXPECT_EQ(kind_of(clip_task(), along, {}, {.allow_touch = true}), Kind::lost);
  EXPECT_EQ(kind_of(clip_task(), along, {}, {.allow_border = true}), std::nullopt);
  EXPECT_EQ(kind_of(clip_task(), through, {}, {.allow_border = true}), Kind::lost);
  EXPECT_EQ(
      kind_of(clip_task(), through, rows_of(Answer{piece(4, 2, 0, 2)}), {.allow_reversal = true}),
      std::nullopt);
  EXPECT_EQ(kind_of(clip_task(), through, rows_of(Answer{piece(0, 2.5, 4, 2)}), {.epsilon = 0.5}),
            Kind::misrounded);
  EXPECT_EQ(kind_of(clip_task(), through, rows_of(Answer{piece(0, 2.6, 4, 2)}), {.epsilon = 0.5}),
            Kind::phantom);
}

TEST(Tolerance, AnAbsoluteOneReplacesTheScaledOne) {
  const Case c{piece(-4, 2, 8, 2), square};
  const auto kind = [&](double y, double tolerance) {
    return testing::finding(c, piece(0, y, 4, 2), {.tolerance = tolerance});
  };
  EXPECT_EQ(kind(2.5, 0.5), Kind::misrounded);
  EXPECT_EQ(kind(std::nextafter(2.5, 3), 0.5), Kind::phantom);
  EXPECT_EQ(kind(std::nextafter(2, 3), 0), Kind::phantom);
}

TEST(Tolerance, MayBeFinerThanTheTypeCanMeet) {
  const Case c{piece(-1, 0, 2, 1), square};
  EXPECT_EQ(testing::finding(c, piece(0, 1.0 / 3, 2, 1), {.tolerance = 0}), Kind::phantom);
}

TEST(Tolerance, IsSixteenSubnormalsAtTheOrigin) {
  const Case c{piece(0, 0, 0, 0), square};
  EXPECT_EQ(testing::finding(c, piece(16 * 0x1p-1074, 0, 0, 0)), Kind::misrounded);
  EXPECT_EQ(testing::finding(c, piece(17 * 0x1p-1074, 0, 0, 0)), Kind::phantom);
}

TEST(ShortCuts, AgreeWithTheDefinitionOnAnswersNearTheTolerance) {
  int faults = 0;
  int passes = 0;
  for (const Type type : all_types) {
    const Contract contract{type, Rule::closed, Range::full};
    Draw draw(1, type, Range::full);
    for (const Case& c : sample_cases(contract, 400)) {
      const Truth truth = rational_oracle(c, type);
      auto v = coordinates(truth.contact == Contact::none ? c.segment : truth.rounded);
      const auto unit =
          static_cast<double>(measure(c, truth, piece(1, 2, 3, 5), contract).errors.unit);
      for (double& value : v) {
        if (draw.chance(2))
          value = fit(value + unit * draw.between(-5, 5) * (type == Type::i32 ? 1 : 8), type);
      }
      const Answer answer = draw.chance(4) ? Answer{} : piece(v[0], v[1], v[2], v[3]);
      const Faults defined = exact_faults(
          c, answer ? std::optional(convert<Rational>(*answer)) : std::nullopt, contract);
      ASSERT_TRUE(measure(c, truth, answer, contract).faults == defined) << c;
      ++(defined == Faults{} ? passes : faults);
    }
  }
  EXPECT_GT(faults, 5000);
  EXPECT_GT(passes, 5000);
}

}  // namespace
}  // namespace clipcheck
