// Turns what a run has counted into witnesses, causes, lines and repairs.
#pragma once

#include "causes/causes.hpp"
#include "causes/tally.hpp"
#include "repair/search.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Shrinks the witness of each kind. That is slow for a hang, which takes that of its cause
/// instead.
void shrink_findings(Tally& tally, std::span<const Cause> causes, const Subject& subject,
                     const Contract& contract, unsigned jobs);

struct Explanation {
  std::vector<Cause> causes;
  std::vector<Edit> repairs = {};
  std::vector<std::string> remarks = {};  ///< On what is left undone.
};

/// The causes, gravest first, each with a shrunk witness, a near pass and, if the subject has
/// source, its steps and suspect lines. But for repairs, they depend only on the evidence and the
/// subject.
Explanation explain(const Evidence& evidence, const Subject& subject, const Contract& contract,
                    unsigned jobs, const std::optional<RepairOptions>& repair = {});

}  // namespace clipcheck
