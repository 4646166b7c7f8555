// Promises about the form of a polygon's pieces.
#include "causes/tally.hpp"
#include "shapes/polygon/task.hpp"
#include "task/text.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

Tally tally_on(const char* rings, const Window<double>& window, const std::string& answer,
               const Contract& contract) {
  const Task& task = polygon_task().under(contract);
  Rows input = parse_reply(task, rings).value().answer;
  input.add(coordinates(window));
  EXPECT_TRUE(is_case(task.shape, input, contract.type)) << rings;
  const Reply reply = parse_reply(task, answer).value();
  const Verdict verdict = judge_reply(task, input, reply, contract);
  Tally tally;
  tally.add({task, input, reply, verdict}, tally.families["test"], [] { return ""; });
  tally.watch_promises({task, input, reply, verdict}, contract);
  return tally;
}

std::optional<Kind> gravest(const Tally& tally) {
  return tally.findings.empty() ? std::nullopt : std::optional(tally.findings.begin()->first);
}

TEST(Promises, AFlawBreaksItsPromiseAndNoDefaultAudit) {
  const char* triangle = "[[[1,1],[3,1],[2,3]]]";
  const std::tuple<bool Promises::*, const char*, const char*, Kind> flaws[] = {
      {&Promises::no_spikes, triangle, "[[[1,1],[3,1],[4,0],[3,1],[2,3]]]", Kind::spike},
      {&Promises::orientation, triangle, "[[[1,1],[2,3],[3,1]]]", Kind::flipped},
      {&Promises::valid, "[[[0,2],[1,2],[1,6],[3,6],[3,2],[4,2],[4,7],[0,7]]]",
       "[[[0,2],[1,2],[1,4],[3,4],[3,2],[4,2],[4,4],[0,4]]]", Kind::invalid},
      {&Promises::valid, "[[[-1,-1],[9,-1],[9,9],[-1,9]], [[3,1],[3,2],[5,2],[5,1]]]",
       "[[[0,0],[4,0],[4,4],[0,4]], [[3,1],[3,2],[4,2],[4,1]]]", Kind::invalid}};
  for (const auto& [promise, rings, answer, kind] : flaws) {
    Contract contract;
    const Tally usual = tally_on(rings, square, answer, contract);
    EXPECT_EQ(usual.grade(), Grade::exact) << answer;
    EXPECT_TRUE(usual.broken_promises.value().*promise) << answer;
    contract.promises.*promise = true;
    EXPECT_EQ(gravest(tally_on(rings, square, answer, contract)), kind) << answer;
  }
}

TEST(Promises, OnlyStrictlyValidBlamesACrossingThatRoundingExplains) {
  const auto kind = [](const Promises& promises) {
    return gravest(tally_on("[[[3,-2],[5,-2],[3,6],[4,1]]]", {0, 0, 5, 5},
                            "[[[4,0],[3,5],[4,1],[4,0],[4,1]]]",
                            {.type = Type::i32, .promises = promises}));
  };
  EXPECT_NE(kind({.valid = true}), Kind::invalid);
  EXPECT_EQ(kind({.strictly_valid = true}), Kind::invalid);
}

TEST(Promises, ARingThatRoundingFlattensBesideAnotherDoesNotCrossIt) {
  EXPECT_EQ(gravest(tally_on("[[[0,0],[6,1],[-1,5]], [[0,3],[4,2],[0,0]]]", {-3, 0, 1, 3},
                             "[[[0,0],[1,0],[1,0]], [[-1,3],[0,3],[0,0]], [[0,3],[1,3],[1,3]]]",
                             {.type = Type::i32, .promises = {.valid = true}})),
            std::nullopt);
}

TEST(Promises, ValidityAndCrossingsAreJudgedOnAnInvalidInput) {
  const char* bow_tie = "[[[5,0],[0,5],[0,0],[5,5]]]";
  const auto kind = [&](const std::string& answer) {
    return gravest(tally_on(bow_tie, {0, 0, 5, 5}, answer,
                            {.promises = {.any_input = true, .strictly_valid = true}}));
  };
  const auto triangles = [](double y) {
    return fmt::format("[[[2.5,{0}],[0,5],[0,0]], [[2.5,{0}],[5,0],[5,5]]]", y);
  };
  EXPECT_EQ(kind(bow_tie), Kind::invalid);
  EXPECT_EQ(kind(triangles(2.5)), std::nullopt);
  EXPECT_EQ(kind(triangles(2.5 + 0x1p-51)), Kind::misrounded);
}

}  // namespace
}  // namespace clipcheck
