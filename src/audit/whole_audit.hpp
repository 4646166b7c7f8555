// An audit of a subject that may be slow, crash or hang, which judges as many cases as it can.
#pragma once

#include "audit/audit.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Large cases that the subject is only slow on are counted as such. `start` is empty for the
/// subject's own hosts.
Tally audit_subject(const Source& source, const Subject& subject, const AuditOptions& options,
                    const HostStarter& start = {});

/// Tries some of the cases that were left out after repeated crashes or hangs: those that lack a
/// trait which all the crashing or hanging cases share. With a `baseline` of the same cases, it
/// then tries those that the baseline judged, and then all others. Each round has a budget of its
/// own. `cases` gives the tally's cases again.
void try_left_out(Tally& tally, const std::function<Source()>& cases, const Subject& subject,
                  AuditOptions options, const CaseGrades* baseline);

}  // namespace clipcheck
