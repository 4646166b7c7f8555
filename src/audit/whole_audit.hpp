// An audit of a subject that may be slow, crash or hang, which judges as many cases as it can.
#pragma once

#include "audit/audit.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// Large cases that the subject is only slow on are counted as such. `start` is empty for the
/// subject's own hosts.
Tally audit_subject(const Source& source, const Subject& subject, const AuditOptions& options,
                    const HostStarter& start = {});

/// Tries those cases that crashes and hangs have left out of `tally`, and that are unlike the ones
/// that failed so: they lack a trait that all of those share. Given the grades of a `baseline` of
/// the same cases, it then tries those that this judged, and then the rest, each until a new
/// budget is spent. `cases` gives the tally's cases anew.
void try_left_out(Tally& tally, const std::function<Source()>& cases, const Subject& subject,
                  AuditOptions options, const CaseGrades* baseline);

}  // namespace clipcheck
