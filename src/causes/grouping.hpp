// Sorts a run's failing cases into groups that one fix would mend, by what the subject does on
// them.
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
  std::optional<std::size_t> group = {};

  [[nodiscard]] const Rows& input() const { return cell->example.input; }
};

struct Group {
  /// A slip is a convention that holds on some sides, or in some directions, only.
  enum class Nature { slip, fault, convention };

  Nature nature;
  std::optional<Mark> mark = {};  ///< What sets its runs apart from those of the other groups.
};

/// Kinds and families take turns, so that the first few are a wide sample.
std::vector<Failure> failures_of(const Evidence& evidence);

/// Gives a group to each failure that has a run; or, if none has, to a sample. `passing` are the
/// runs of generated cases that pass.
std::vector<Group> group_failures(std::vector<Failure>& failures, std::span<const Run> passing,
                                  const Lab& lab);

/// Gives each failure that has no group that of the most like one.
void group_the_rest(std::vector<Failure>& failures);

}  // namespace clipcheck
