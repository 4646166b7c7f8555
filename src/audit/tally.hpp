// What a run has seen, in constant memory. Tallies of disjoint cases merge in any order.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "shapes/segment/judge.hpp"
#include "subjects/host.hpp"

namespace clipcheck {

/// A case and everything known about the subject on it.
struct Trial {
  const Case& input;
  const Truth& truth;
  const Reply& reply;
  const Verdict& verdict;
};

struct Witness {
  Case input{};
  Answer expected;
  Answer actual;
  std::string detail;
};

Witness witness_of(const Trial& trial, Rule rule);

struct Finding {
  std::uint64_t count = 0;
  Case first{};        ///< The simplest case that the run itself tried.
  std::string origin;  ///< Its family, or its place in a file.
  Witness witness;     ///< That case, shrunk.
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
  Case input{};
};

/// 0 to 8: the column (left, middle, right) plus three times the row (below, middle, above).
int region(const Point<double>& p, const Window<double>& w);

/// 9 times the first end's region plus the second's.
int region_pair(const Case& c);

struct Tally {
  std::uint64_t skipped = 0;
  std::uint64_t left_out = 0;  ///< Not tried, after too many crashes or hangs in their family.
  std::map<Kind, Finding> findings;
  std::map<std::string, Counts> families;
  std::array<Counts, 81> regions{};
  WorstError to_segment, to_end;
  std::array<Grade, 4> grade_by_rule{Grade::exact, Grade::exact, Grade::exact, Grade::exact};

  /// Counts the trial under `family`. If it becomes its finding's `first`, returns that finding,
  /// for the caller to set the origin.
  Finding* add(const Trial& trial, Rule rule, Counts& family);

  void merge(const Tally& other);

  [[nodiscard]] std::uint64_t judged() const;
  [[nodiscard]] Grade grade() const;

  /// The rules under which the grade would be highest, if that is above the present grade.
  [[nodiscard]] std::vector<Rule> better_rules() const;
};

}  // namespace clipcheck
