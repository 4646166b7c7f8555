// The grade of each case of a run, by its family and its place in it. Two runs on the same cases
// can then be compared case by case, as baselines and repairs are.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "task/reply.hpp"

namespace clipcheck {

/// The grades are in the order of Grade.
enum class CaseGrade : std::uint8_t { broken, approximate, contained, exact, skipped, untried };

CaseGrade case_grade_of(const Trial& trial);

constexpr bool is_judged(CaseGrade own) { return own < CaseGrade::skipped; }

constexpr bool is_below(CaseGrade own, Grade grade) {
  return static_cast<int>(own) < static_cast<int>(grade);
}

/// A report stores the sum of these hashes, by which a later run knows that it has the same cases.
/// So the function may never change.
std::uint64_t hash_of_case(std::uint64_t index, const Rows& input);

struct FamilyGrades {
  /// Later cases are not recorded, so that memory stays bounded.
  static constexpr std::uint64_t most_cases = 1 << 17;

  std::deque<CaseGrade> cases;
  std::uint64_t hash = 0;  ///< The sum of `hash_of_case` over those that were judged.

  [[nodiscard]] CaseGrade at(std::uint64_t index) const {
    return index < cases.size() ? cases[index] : CaseGrade::untried;
  }
  void record(std::uint64_t index, CaseGrade own, std::uint64_t case_hash = 0);
};

struct CaseGrades {
  std::map<std::string, FamilyGrades> families;
  Grade finest = Grade::exact;  ///< A stored report records every higher grade as this one.

  /// The two must be of different cases, as shards are.
  void merge(const CaseGrades& other);
};

/// Indices of cases, by family.
using Places = std::map<std::string, std::set<std::uint64_t>>;

/// A case fails if its grade is below the one required.
struct Comparison {
  std::uint64_t compared = 0;  ///< The cases that both runs judged.
  std::uint64_t mended = 0, newly_failing = 0, still_failing = 0;
  std::uint64_t newly_skipped = 0;
  std::uint64_t rounded_worse = 0, rounded_better = 0;  ///< Among those that pass in both.
  Places some_newly_failing = {};
};

Comparison compare_cases(const CaseGrades& before, const CaseGrades& now, Grade require);

}  // namespace clipcheck
