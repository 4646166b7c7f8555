#include "report/report.hpp"

#include <cfloat>
#include <cmath>

#include "shapes/segment/toolkit.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

Report report_on(const Case& c, const Answer& answer) {
  Report report;
  report.subject.name = "mine";
  report.subject.arguments = {"mine"};
  const Reply reply{.answer = rows_of(answer)};
  report.tally.add(
      {clip_task(), rows_of(c), reply, judge_reply(clip_task(), rows_of(c), reply, {})},
      report.tally.families["file"], [] { return "file"; });
  return report;
}

TEST(JsonReport, KeepsEveryBitOfAWitness) {
  const Case c{piece(-0.0, 0x1p-1074, DBL_MAX, 0.1), square};
  const Report read = from_json("r", to_json(report_on(c, piece(NAN, -HUGE_VAL, 1e22, 0)), {}));
  const Witness& witness = read.tally.findings.at(Kind::non_finite).witness;
  EXPECT_EQ(format_numbers(witness.input.all()), "-0 5e-324 1.7976931348623157e+308 0.1 0 0 4 4");
  EXPECT_EQ(format_numbers(witness.actual.all()), "nan -inf 1e+22 0");
}

TEST(JsonReport, RefusesDamageByNameAndField) {
  const std::string good = to_json(report_on({piece(1, 1, 2, 2), square}, std::nullopt), {});
  const auto with = [&](const std::string& from, const std::string& to) {
    return refusal(
        [&] { from_json("r.json", std::string(good).replace(good.find(from), from.size(), to)); });
  };
  EXPECT_MENTIONS(with("\"format\": 1", "\"format\": 2"), "format");
  EXPECT_MENTIONS(with("\"kind\":\"lost\"", "\"kind\":\"odd\""), "odd");
  EXPECT_MENTIONS(with("\"seed\": 1", "\"seed\": -1"), "seed");
  EXPECT_MENTIONS(with("\"skipped\"", "\"skip\""), "skipped");
  EXPECT_MENTIONS(refusal([&] { from_json("r.json", good.substr(0, 90)); }), "r.json");
}

TEST(Pictures, HaveOnlyFiniteCoordinatesOnAnyCase) {
  for (const Case& c : sample_cases({.range = Range::full}, 20)) {
    const Answer expected = testing::expected_answer(c);
    for (const Answer& actual : {Answer{}, Answer{c.segment}, Answer{piece(NAN, 0, HUGE_VAL, 1)}}) {
      for (const auto& [svg, caption] :
           draw_segment(clip_task(), {rows_of(c), rows_of(expected), rows_of(actual)})) {
        ASSERT_TRUE(svg.find("nan") == std::string::npos && svg.find("inf") == std::string::npos)
            << c << "\n"
            << svg;
      }
    }
  }
}

TEST(Pictures, AddAnInsetOnlyForADifferenceTooSmallToSee) {
  const auto count = [](double x) {
    return draw_segment(clip_task(),
                        {rows_of(Case{piece(2, 2, 4, 6), square}),
                         rows_of(Answer{piece(2, 2, 3, 4)}), rows_of(Answer{piece(2, 2, x, 4)})})
        .size();
  };
  EXPECT_EQ(count(1), 1U);
  EXPECT_EQ(count(std::nextafter(3, 4)), 2U);
}

}  // namespace
}  // namespace clipcheck
