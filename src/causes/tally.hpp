// What a run has seen, in bounded memory. Tallies of disjoint cases merge in any order.
#pragma once

#include "causes/case_grades.hpp"
#include "causes/evidence.hpp"

namespace clipcheck {

struct Finding {
  std::uint64_t count = 0;
  Rows first = {};              ///< The simplest case that the run itself tried.
  std::int64_t complexity = 0;  ///< Of that case.
  std::string origin = {};      ///< Its family, or its place in a file.
  Witness witness = {};         ///< That case, shrunk.
};

struct Counts {
  std::uint64_t cases = 0;
  std::uint64_t broken = 0;    ///< With a finding that leaves the grade `broken`.
  std::uint64_t rounding = 0;  ///< With any other finding.
  Counts& operator+=(const Counts& other);
};

struct WorstError {
  double units = 0;  ///< In Errors::unit.
  double distance = 0;
  Rows input = {};
  std::int64_t complexity = 0;
};

/// The large cases that were not judged, since the subject is too slow for them.
struct SlowCases {
  std::uint64_t count = 0;
  std::uint64_t least_vertices = UINT64_MAX;

  void add(const SlowCases& more) {
    count += more.count;
    least_vertices = std::min(least_vertices, more.least_vertices);
  }
};

struct Tally {
  std::uint64_t skipped = 0;
  std::uint64_t left_out = 0;  ///< Not tried, after too many crashes or hangs in their family.
  SlowCases too_slow;
  std::map<Kind, Finding> findings;
  std::map<std::string, Counts> families;
  std::array<Counts, 81> regions{};  ///< By Verdict::region.
  WorstError to_segment, to_end;
  GradesBySkip grades;
  Evidence evidence;
  CaseGrades case_grades;  ///< Only an audit fills it in.
  /// Of the promises that were not asked for, those that it would break. Nothing if unknown.
  std::optional<Promises> broken_promises;

  /// Counts the trial under `family`. `origin` is asked only if the case may be shown.
  void add(const Trial& trial, Counts& family, const std::function<std::string()>& origin);

  /// Notes the promises that it would break.
  void watch_promises(const Trial& trial, const Contract& contract);

  void merge(const Tally& other);

  [[nodiscard]] std::uint64_t judged() const;
  [[nodiscard]] std::uint64_t all_cases() const {
    return judged() + skipped + left_out + too_slow.count;
  }
  [[nodiscard]] Grade grade() const;

  /// The least conventions under which it is not `broken`.
  [[nodiscard]] std::optional<Fit> fit(const Contract& contract, const Shape& shape) const {
    return least_fit(grades, contract, shape.answer_forms, evidence.suggested_skips());
  }

  /// The grade that the run would have had under that rule.
  [[nodiscard]] Grade grade_under(Rule rule, const Contract& contract, const Shape& shape) const;
};

}  // namespace clipcheck
