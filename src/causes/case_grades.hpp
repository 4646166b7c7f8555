// The grade of each case of a run, by its family and its place in it. Two runs on the same cases
// can then be compared case by case, as baselines and repairs are.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "task/reply.hpp"

namespace clipcheck {

/// A crash or a hang, then the grades of answers in the order of Grade, and then no grade.
enum class CaseGrade : std::uint8_t {
  unanswered,
  broken,
  approximate,
  contained,
  exact,
  skipped,
  untried
};

constexpr CaseGrade as_case_grade(Grade grade) {
  return static_cast<CaseGrade>(static_cast<int>(grade) + 1);
}

CaseGrade case_grade_of(const Trial& trial);

constexpr bool is_judged(CaseGrade own) { return own < CaseGrade::skipped; }

constexpr bool is_below(CaseGrade own, Grade grade) {
  return std::max(own, CaseGrade::broken) < as_case_grade(grade);
}

/// A report stores the sum of these hashes, by which a later run knows that it has the same cases.
/// So the function may never change.
std::uint64_t hash_of_case(std::uint64_t index, const Rows& input);

struct FamilyGrades {
  /// Later cases are not recorded, so that memory stays bounded.
  static constexpr std::uint64_t most_cases = 1 << 17;

  std::deque<CaseGrade> cases;
  std::uint64_t hash = 0;  ///< The sum of `hash_of_case` over those that are judged and recorded.

  [[nodiscard]] CaseGrade at(std::uint64_t index) const {
    return index < cases.size() ? cases[index] : CaseGrade::untried;
  }
  void record(std::uint64_t index, CaseGrade own);
};

struct CaseGrades {
  std::map<std::string, FamilyGrades> families;
  Grade finest = Grade::exact;  ///< A stored report records every higher grade as this one.
  /// If not, as in a report of 0803fd8, `unanswered` is recorded as `broken` and `skipped` as
  /// `untried`.
  bool is_detailed = true;

  [[nodiscard]] CaseGrade at(const std::string& family, std::uint64_t index) const {
    const auto found = families.find(family);
    return found == families.end() ? CaseGrade::untried : found->second.at(index);
  }

  /// The two must be of different cases, as shards are.
  void merge(const CaseGrades& other);
};

/// Indices of cases, by family.
using Places = std::map<std::string, std::set<std::uint64_t>>;

/// A case fails if its grade is below the one required.
struct Comparison {
  std::uint64_t compared = 0;  ///< The cases that both runs judged.
  /// A case newly fails if it passed, was skipped, or failed with a better grade.
  std::uint64_t mended = 0, newly_failing = 0, still_failing = 0;
  std::uint64_t newly_unanswered = 0;  ///< Of those still failing: a wrong answer is now none.
  std::uint64_t newly_skipped = 0;
  std::uint64_t unrecorded = 0, unrecorded_failing = 0;  ///< Judged now, and untried before.
  std::uint64_t rounded_worse = 0, rounded_better = 0;   ///< Among those that pass in both.
  Places some_newly_failing = {}, some_newly_unanswered = {}, some_newly_skipped = {};
};

Comparison compare_cases(const CaseGrades& before, const CaseGrades& now, Grade require);

}  // namespace clipcheck
