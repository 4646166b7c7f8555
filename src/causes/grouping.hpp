// Sorts a run's failing cases into groups that one fix would mend. docs/architecture.md has the
// rules.
#pragma once

#include "causes/evidence.hpp"
#include "causes/experiments.hpp"
#include "causes/runs.hpp"

namespace clipcheck {

/// The failing cases of one cell of the evidence. Its example stands for them.
struct Failure {
  const FailingCell* cell;
  Kind kind;
  bool is_excusable;
  double weight;  ///< How many cases.
  Run run = {};   ///< Empty unless it was traced.
  std::size_t group = 0;
  bool is_guessed = false;  ///< Its group is a guess from its traits, since it was not traced.

  [[nodiscard]] const Rows& input() const { return cell->example.input; }

  /// Whether it is wrong by a thousandth of the scene or more, and no convention excuses that.
  [[nodiscard]] bool is_gross() const {
    return !is_excusable && cell->example.harm.severity >= Severity::visible;
  }

  /// The example's grade under each convention, for which it is judged again.
  [[nodiscard]] Grades grades(const Task& task, const Contract& contract) const {
    return judge_reply(task, input(), {.answer = cell->example.actual}, contract).grades;
  }
};

struct Group {
  /// A slip is a convention that holds on some sides, or in some directions, only.
  enum class Nature { fault, slip, convention };

  Nature nature;
  std::optional<Mark> mark = {};  ///< What sets its runs apart from those of the other groups.

  /// Whether the member surely belongs here. One that was placed by a guess may not, and nor may a
  /// fault's case that a convention would excuse. Those add to the count, but not to the condition.
  [[nodiscard]] bool has_as_own(const Failure& member) const {
    return !member.is_guessed && (!member.is_excusable || nature != Nature::fault);
  }
};

/// One for each failing cell. They are interleaved by kind and family, with large cases last, so
/// that the first few make a varied sample that is quick to trace.
std::vector<Failure> failures_of(const Evidence& evidence, const Task& task,
                                 const Contract& contract);

/// Gives each failure a group, and no group is empty. `passing` are the runs of generated cases
/// that pass, if the subject was traced.
std::vector<Group> group_failures(std::vector<Failure>& failures, const Evidence& evidence,
                                  std::span<const Run> passing, const Experimenter& experimenter);

}  // namespace clipcheck
