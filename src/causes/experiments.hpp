// Cases that are like a failing one, and what the subject does on them.
#pragma once

#include "causes/case_grades.hpp"

namespace clipcheck {

/// Larger cases are slow to trace, and have too many neighbours.
inline constexpr std::size_t most_numbers_in_an_experiment = 200;

struct Observation {
  /// A case is untried if too many before it crashed or hung.
  CaseGrade grade = CaseGrade::untried;
  bool is_visible = false;  ///< By the subject's answer.
  bool suits_half_open = false;
  std::vector<std::uint32_t> sites = {};

  /// Rounding findings pass.
  [[nodiscard]] bool passed() const { return is_judged(grade) && !failed(); }
  [[nodiscard]] bool failed() const { return is_below(grade, Grade::approximate); }
};

Observation observation_of(const Trial& trial);

/// A subject, as far as experiments need it.
struct Experimenter {
  const Task& task;
  Contract contract;
  std::function<std::vector<Observation>(std::span<const Rows>)> ask;  ///< One for each case.
};

/// Whether most of these failing cases pass when they are mirrored, turned or reversed. That
/// suggests a slip at one side. It is false if the rule `half-open`, which treats the sides
/// differently on purpose, explains them all.
bool is_slip(std::span<const Rows> cases, const Experimenter& experimenter);

/// The passing cases that differ least from the witness: by an ulp in one number; or else by 1; or
/// else by a mirror.
std::vector<Image> near_passes(const Rows& witness, const Experimenter& experimenter);

}  // namespace clipcheck
