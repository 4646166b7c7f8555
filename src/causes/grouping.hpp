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
  bool is_guessed =
      false;  ///< It has only followed its nearest neighbour into one of several groups.

  [[nodiscard]] const Rows& input() const { return cell->example.input; }

  /// The judge's word on the example, once more.
  [[nodiscard]] Grades grades(const Task& task, const Contract& contract) const {
    return judge_reply(task, input(), {.answer = cell->example.actual}, contract).grades;
  }
};

struct Group {
  /// A slip is a convention that holds on some sides, or in some directions, only.
  enum class Nature { fault, slip, convention };

  Nature nature;
  std::optional<Mark> mark = {};  ///< What sets its runs apart from those of the other groups.

  /// Guesses, and a fault's cases that a convention would excuse, are not surely its own. They are
  /// counted, and play no other part.
  [[nodiscard]] bool has_as_own(const Failure& member) const {
    return !member.is_guessed && (!member.is_excusable || nature != Nature::fault);
  }
};

/// Kinds and families take turns, so that the first few are a wide sample.
std::vector<Failure> failures_of(const Evidence& evidence, const Task& task,
                                 const Contract& contract);

/// Gives each failure a group, and no group is empty. `passing` are the runs of generated cases
/// that pass, if the subject was traced.
std::vector<Group> group_failures(std::vector<Failure>& failures, const Evidence& evidence,
                                  std::span<const Run> passing, const Lab& lab);

}  // namespace clipcheck
