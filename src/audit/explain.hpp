// Turns what a run has counted into witnesses, causes and lines.
#pragma once

#include "causes/causes.hpp"
#include "causes/tally.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Shrinks the witness of each kind.
void shrink_findings(Tally& tally, const Subject& subject, const Contract& contract, unsigned jobs);

/// The causes, each with a shrunk witness and, if the subject has source, its suspect lines. They
/// depend only on the evidence and the subject.
std::vector<Cause> explain(const Evidence& evidence, const Subject& subject,
                           const Contract& contract, unsigned jobs);

}  // namespace clipcheck
