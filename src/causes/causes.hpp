// A cause is a group of failing cases that one fix would mend.
#pragma once

#include "causes/conditions.hpp"
#include "causes/grouping.hpp"
#include "causes/suspects.hpp"
#include "steps/step.hpp"

namespace clipcheck {

struct NearPass {
  Rows input;
  std::string how;  ///< How it differs from the witness.
  std::optional<SourceLine> parting = {};
};

struct LineChange {
  std::string file;
  unsigned line;
  std::string before, after;
};

/// What an edit does to the cases of an audit.
struct Effect {
  std::uint64_t mended = 0, newly_failing = 0, still_failing = 0, rounded_worse = 0;
};

struct Repair {
  std::vector<LineChange> changes;
  std::string checked = {};           ///< The cases that it was checked on, in words.
  std::optional<Effect> effect = {};  ///< Older reports have none.
  std::string caveat = {};            ///< A warning that the edited code has other callers.
};

struct Cause {
  Kind kind;          ///< That of the witness.
  bool is_excusable;  ///< It is a convention, or a slip.
  Condition condition = {};
  std::uint64_t count = 0;
  Rows original = {};  ///< The case that the witness was shrunk from.
  std::string origin = {};
  Witness witness = {};
  std::vector<Suspect> lines = {};  ///< The most suspect first.
  std::string when = {};            ///< The condition in words.
  std::vector<Kind> kinds = {};
  bool is_slip = false;
  std::vector<std::string> flags = {};  ///< Those that would excuse it.
  std::optional<NearPass> near_pass = {};
  std::uint64_t unexcused = 0;  ///< The conventions under which `original` is still `broken`.
  unsigned suggested_skips = all_skips;  ///< As `Evidence::suggested_skips` gives them.
  Traits odd_traits = 0;                 ///< Those of `original`.
  std::vector<Step> steps = {};
  std::string why_no_steps = {};  ///< Completes "none, since …".
  std::vector<Event> trace = {};  ///< All the comparisons of its witness.
  std::optional<Repair> repair = {};
  std::optional<Repair> lead = {};  ///< It mends the cause, but is not fit for the patch.

  // These are set only in a cause that is read from a report, which is written again as it was.
  std::string test = {}, sentence = {};
};

/// One for each group, in the same order. Witnesses are not shrunk.
std::vector<Cause> causes_of(std::span<const Group> groups, std::span<const Failure> failures,
                             const Evidence& evidence, const Task& task, const Contract& contract);

/// Faults, then likely slips, then conventions; and among each, the largest errors first.
void put_gravest_first(std::vector<Cause>& causes);

/// Whether the shrinker may put this trial in the place of the cause's witness. It must be of the
/// same kind, fit the same condition and be as severe. It may not be more degenerate or odd, or be
/// excused by other conventions, since it could then show some other fault.
bool can_witness(const Trial& trial, const Cause& cause);

}  // namespace clipcheck
