// The rules of causes/, repair/ and the baseline, on made-up runs.
#include "causes/causes.hpp"

#include "baseline/rates.hpp"
#include "causes/clusters.hpp"
#include "causes/suspects.hpp"
#include "repair/candidates.hpp"
#include "repair/review.hpp"
#include "report/bit_text.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

using Visits = std::vector<std::uint32_t>;
using Runs = std::vector<clipcheck::Run>;

/// Each path so many times.
Runs runs_along(const std::vector<std::pair<int, Visits>>& paths) {
  Runs runs;
  for (const auto& [count, visits] : paths) runs.insert(runs.end(), count, run_of(visits));
  return runs;
}

std::vector<std::size_t> cluster_sizes(const Runs& failing, const Runs& passing) {
  std::vector<std::size_t> sizes;
  for (const Cluster& cluster : clusters_of(failing, passing))
    sizes.push_back(cluster.members.size());
  std::sort(sizes.begin(), sizes.end());
  return sizes;
}

TEST(Clusters, PartFaultsInTwoRareBranches) {
  const Runs passing = runs_along({{100, {0, 9}}});
  EXPECT_EQ(cluster_sizes(runs_along({{20, {0, 1, 9}}, {10, {0, 2, 9}}}), passing),
            (std::vector<std::size_t>{10, 20}));
}

TEST(Clusters, KeepAFaultThatShowsInTwoBranchesTogether) {
  const Runs passing = runs_along({{100, {0, 9}}, {10, {0, 1, 5, 9}}, {10, {0, 2, 5, 9}}});
  const Runs failing = runs_along({{20, {0, 1, 5, 9}}, {10, {0, 2, 5, 9}}});
  const std::vector<Cluster> clusters = clusters_of(failing, passing);
  ASSERT_EQ(clusters.size(), 1U);
  EXPECT_EQ(clusters[0].mark, Mark(5, 5));
}

TEST(Clusters, AreNotMadeOfAFewStraysNorMoreThanThree) {
  const Runs passing = runs_along({{100, {0, 9}}});
  EXPECT_EQ(cluster_sizes(runs_along({{20, {0, 1, 9}}, {2, {0, 2, 9}}}), passing).size(), 1U);
  EXPECT_EQ(cluster_sizes(runs_along({{9, {0, 1}}, {9, {0, 2}}, {9, {0, 3}}, {9, {0, 4}}}), passing)
                .size(),
            1U);
}

/// Site i has line i.
std::vector<Site> ten_sites() {
  std::vector<Site> sites;
  for (unsigned line = 0; line < 10; ++line) sites.push_back({{{"a.c", line}}});
  return sites;
}

std::vector<unsigned> suspects_of(const Runs& failing, const Runs& passing) {
  std::array<Spectrum, 2> spectra;
  for (const auto& run : failing) spectra[0].add(run);
  for (const auto& run : passing) spectra[1].add(run);
  std::vector<unsigned> lines;
  for (const Suspect& one : suspect_lines(spectra[0], spectra[1], passing, ten_sites()))
    lines.push_back(one.line.line);
  return lines;
}

TEST(Suspects, AreTheRareLineAndThenTheOneThatLeadsThere) {
  EXPECT_EQ(suspects_of(runs_along({{9, {0, 1, 2, 3, 4}}}),
                        runs_along({{90, {0, 1, 3, 4}}, {5, {0, 1, 2, 3, 4}}})),
            (std::vector<unsigned>{2, 1}));
}

TEST(Suspects, HaveTheCountsOfTheirLineOrOfOneWayThroughIt) {
  const Runs passing = runs_along({{90, {0, 1, 3, 4}}, {5, {0, 1, 2, 3, 4}}});
  std::array<Spectrum, 2> spectra;
  for (const auto& run : runs_along({{9, {0, 1, 2, 3, 4}}})) spectra[0].add(run);
  for (const auto& run : passing) spectra[1].add(run);
  const std::vector<Suspect> found = suspect_lines(spectra[0], spectra[1], passing, ten_sites());
  ASSERT_EQ(found.size(), 2U);
  for (const Suspect& one : found) {
    EXPECT_EQ(std::tie(one.failing, one.passing, one.passing_traced), std::tuple(9U, 5U, 95U));
    EXPECT_EQ(one.is_of_a_branch, one.line.line == 1);
  }
}

TEST(Suspects, AreNoneIfManyLinesAreAsRareOrAFailingRunLacksTheLine) {
  const Runs passing = runs_along({{90, {0, 9}}});
  EXPECT_TRUE(suspects_of(runs_along({{9, {0, 1, 2, 3, 4, 5, 9}}}), passing).empty());
  EXPECT_TRUE(suspects_of(runs_along({{9, {0, 1, 9}}, {1, {0, 9}}}), passing).empty());
}

TEST(Conditions, NameTheTraitThatPassingCasesLackUnlessChanceExplainsIt) {
  constexpr std::array<Trait, 2> traits{{{"common", "it is common"}, {"rare", "it is rare"}}};
  Cells<Cell> passing;
  passing.insert({0b01, 900});
  passing.insert({0b11, 100});
  EXPECT_EQ(describe(common_condition(std::vector<Traits>(50, 0b11), passing, traits), traits),
            "it is rare");
  EXPECT_EQ(common_condition(std::vector<Traits>(2, 0b11), passing, traits).size(), 0);
}

CaseGrades graded(std::initializer_list<CaseGrade> cases) { return {{{"one", {cases}}}}; }

TEST(Comparisons, CountEachCaseThatBothRunsJudged) {
  using enum CaseGrade;
  const CaseGrades before =
      graded({broken, broken, exact, exact, approximate, untried, broken, exact});
  const CaseGrades now = graded({exact, broken, broken, contained, exact, broken, skipped});
  const Comparison usual = compare_cases(before, now, Grade::approximate);
  EXPECT_EQ(std::tie(usual.compared, usual.mended, usual.newly_failing, usual.still_failing),
            std::tuple(5U, 1U, 1U, 1U));
  EXPECT_EQ(std::tie(usual.newly_skipped, usual.rounded_worse, usual.rounded_better),
            std::tuple(1U, 1U, 1U));
  EXPECT_EQ(usual.some_newly_failing, (Places{{"one", {2}}}));
  EXPECT_EQ(compare_cases(before, now, Grade::exact).newly_failing, 2U);
}

TEST(Rates, RiseOnlyBeyondChance) {
  // With runs of one size, all of n failures fall to the second with a chance of 2^-n.
  EXPECT_FALSE(rate_has_risen(0, 100'000, 15, 100'000));
  EXPECT_TRUE(rate_has_risen(0, 100'000, 16, 100'000));
  // In the normal approximation, z is 3.8 and 4.1.
  EXPECT_FALSE(rate_has_risen(1000, 100'000, 1177, 100'000));
  EXPECT_TRUE(rate_has_risen(1000, 100'000, 1194, 100'000));
  EXPECT_FALSE(rate_has_risen(1000, 100'000, 2000, 200'000));
  EXPECT_FALSE(rate_has_risen(0, 100'000, 1, 100));
}

TEST(BitText, IsShortForRunsAndRefusesDamage) {
  std::vector<bool> bits(6000);
  bits[0] = bits[7] = bits[5999] = true;
  EXPECT_EQ(bit_text(bits), "BCA*997;g");
  EXPECT_EQ(bits_in("BCA*997;g", 6000), bits);
  for (const char* text : {"B*", "B*3", "!", "B*-1;", "A*999;BB", "B*6001;"})
    EXPECT_FALSE(bits_in(text, 6000)) << text;
}

/// Its subject passes the cases for which `passes` holds.
Experimenter lab_where(const std::function<bool(double)>& passes) {
  return {clip_task(), {}, [=](std::span<const Rows> cases) {
            std::vector<Observation> outcomes;
            for (const Rows& one : cases)
              outcomes.push_back({passes(one.values[0]) ? CaseGrade::exact : CaseGrade::broken});
            return outcomes;
          }};
}

std::vector<Rows> numbered_cases(int from, int to) {
  std::vector<Rows> cases;
  for (int i = from; i < to; ++i) cases.push_back(rows_of(Case{piece(i, 0, 1, 1), square}));
  return cases;
}

TEST(Screens, TakeAnEditThatMendsNineInTenAndSpoilsFew) {
  const Screen screen{numbered_cases(0, 200), {numbered_cases(200, 300)}};
  const Screened nearly = screened(lab_where([](double x) { return x != 50 && x < 290; }), screen);
  EXPECT_TRUE(nearly.mends(0, screen) && nearly.spoiled == 1);
  EXPECT_FALSE(screened(lab_where([](double x) { return x < 289; }), screen).mends(0, screen));
  EXPECT_TRUE(screened(lab_where([](double x) { return x > 30; }), screen).mended.empty());
}

TEST(Reviews, FindALineOrAPartOfOneThatNoLongerRuns) {
  std::vector<Site> sites = ten_sites();
  sites[2].lines = sites[1].lines;
  const auto covering = [&](const Visits& visits) {
    return coverage_of(sites, std::array{Observation{.sites = visits}});
  };
  EXPECT_FALSE(makes_code_dead(covering({0, 1, 2}), covering({0, 1, 2, 3})));
  EXPECT_TRUE(makes_code_dead(covering({0, 1, 3}), covering({0, 1})));
  EXPECT_TRUE(makes_code_dead(covering({0, 1, 2}), covering({0, 1})));
}

TEST(Reviews, FindATestThatIsNowAlwaysTrue) {
  const std::array both{Observation{.sites = {0, 1, 2, 3}}, Observation{.sites = {0, 1, 3}}};
  const Coverage before = coverage_of(ten_sites(), both);
  const Coverage after = coverage_of(ten_sites(), std::span(both).first(1));
  std::array<Edit, 1> edits{};
  EXPECT_FALSE(makes_code_dead(before, after, edits));
  edits[0].line = {"a.c", 1};
  EXPECT_TRUE(makes_code_dead(before, after, edits));
}

TEST(Candidates, ThatMendAsMuchAreBetterAtTheCallThanInTheHelper) {
  Candidate call{{Edit{}}, 9, false, {{10}}};
  const Candidate helper{{Edit{}}, 0, true, {{10}}};
  call.edits[0].improbability = 9;
  EXPECT_TRUE(is_better(call, helper));
  call.screened.mended = {9};
  EXPECT_TRUE(is_better(helper, call));
}

}  // namespace
}  // namespace clipcheck
