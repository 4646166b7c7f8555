// A cause is a group of failing cases that one fix would mend.
#pragma once

#include <tuple>

#include "causes/conditions.hpp"
#include "causes/evidence.hpp"

namespace clipcheck {

struct SourceLine {
  std::string file;
  unsigned line = 0;
  std::string text = {};
  friend bool operator==(const SourceLine&, const SourceLine&) = default;
  friend bool operator<(const SourceLine& a, const SourceLine& b) {
    return std::tie(a.file, a.line, a.text) < std::tie(b.file, b.line, b.text);
  }
};

struct Cause {
  Kind kind;
  bool is_excusable;      ///< A convention would excuse each of its cases.
  std::size_t order = 0;  ///< Of the kind's causes that could take a case, the least does.
  Condition condition = {};
  std::uint64_t count = 0;
  Rows original = {};  ///< The case that the witness was shrunk from.
  std::string origin = {};
  Witness witness = {};
  std::vector<SourceLine> lines = {};  ///< The most suspect first.
};

inline constexpr std::size_t most_causes_of_a_kind = 6;

/// The causes of the findings that leave `broken`, gravest first. Witnesses are not shrunk.
std::vector<Cause> find_causes(const Evidence& evidence, const Task& task,
                               const Contract& contract);

/// The cause that a failing case belongs to, or null. A real fault also shows on cases that a
/// convention would excuse, so its cause takes those too.
const Cause* cause_of(std::span<const Cause> causes, Evidence::Group group, Traits traits);

inline const Cause* cause_of(std::span<const Cause> causes, const Trial& trial) {
  const Verdict& verdict = trial.verdict;
  if (grade_left(verdict.kind) != Grade::broken) return nullptr;
  return cause_of(causes, {*verdict.kind, trial.is_excusable()}, verdict.traits);
}

/// Whether the trial could stand as the cause's witness: it belongs to it, and is as grave.
bool can_witness(const Trial& trial, const Cause& cause, std::span<const Cause> causes);

}  // namespace clipcheck
