// A cause is a group of failing cases that one fix would mend.
#pragma once

#include "causes/conditions.hpp"
#include "causes/grouping.hpp"

namespace clipcheck {

struct NearPass {
  Rows input;
  std::string how;  ///< How it differs from the witness.
  std::optional<SourceLine> parting = {};
};

struct Repair {
  std::string file;
  unsigned line;
  std::string before, after;
  std::string checked;  ///< On what, in words.
};

struct Cause {
  Kind kind;              ///< The gravest of `kinds`, and that of the witness.
  bool is_excusable;      ///< A convention would excuse each of its cases.
  std::size_t order = 0;  ///< Of a baseline's causes that could take a case, the least does.
  Condition condition = {};
  std::uint64_t count = 0;
  Rows original = {};  ///< The case that the witness was shrunk from.
  std::string origin = {};
  Witness witness = {};
  std::vector<SourceLine> lines = {};  ///< The most suspect first.
  std::string when = {};               ///< The condition in words, or nearly one.
  std::vector<Kind> kinds = {};
  bool is_lopsided = false;
  std::uint64_t sorted = 0;  ///< How many of the run's cases `cause_of` gives it.
  std::optional<NearPass> near_pass = {};
  std::optional<Repair> repair = {};
  std::string test = {};  ///< The regression test, if the cause is read from a report.

  /// Older reports say so in words where there is none.
  [[nodiscard]] bool has_sentence() const {
    return !when.empty() && !when.starts_with("no one trait");
  }
};

/// One for each group, in the same order. Each failure must have a group, and each group a failure.
/// Witnesses are not shrunk.
std::vector<Cause> causes_of(std::span<const Group> groups, std::span<const Failure> failures,
                             const Evidence& evidence, const Task& task, const Contract& contract);

/// Likely slips, then the faults with the largest errors, and last what a convention excuses.
void put_gravest_first(std::vector<Cause>& causes);

/// The cause that takes a failing case by its kind and traits alone, as a baseline must. May be
/// null.
const Cause* cause_of(std::span<const Cause> causes, Evidence::Group group, Traits traits);

/// Whether the trial could stand as the cause's witness: it is of its kind, and as grave.
bool can_witness(const Trial& trial, const Cause& cause);

}  // namespace clipcheck
