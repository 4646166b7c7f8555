// The one judge behind audits, campaigns and property tests. docs/findings.md is its specification.
#pragma once

#include "reference/truth.hpp"
#include "shapes/segment/faults.hpp"

namespace clipcheck {

struct Verdict {
  std::optional<Kind> kind;                    ///< Under the contract's rule.
  std::array<std::optional<Kind>, 4> by_rule;  ///< Indexed by Rule.
  Errors errors;
};

/// `truth` is the rational oracle's, for the contract's type. Every decision is exact.
Verdict judge(const Case& c, const Truth& truth, const Answer& answer, const Contract& contract);

/// The verdict on a subject that gave no usable answer, under any rule.
inline Verdict failure_verdict(Kind kind) { return {kind, {kind, kind, kind, kind}, {}}; }

}  // namespace clipcheck
