// Runs an audit again under other flags, so that a report suggests only flags that it has tried.
#pragma once

#include "report/report.hpp"

namespace clipcheck::cli {

/// The report's audit, under another contract.
using Rerun = std::function<Tally(const Contract&)>;

/// Tries the forms of a window, and a fixed epsilon. Sets the report's `rerun_fit`, and gives its
/// flags to the causes.
void try_other_runs(Report& report, const Rerun& rerun);

/// For a subject that is `broken` only because it follows other terms. All its causes are then one.
void explain_by_terms(Report& report, const Fit& fit);

/// Where cases were left out, the tally's fit may not hold on them.
void try_fit(Report& report, const Rerun& rerun);

/// For a subject that skips most cases: the --shapes under which most are judged, and what that
/// run gives. Empty if none judges more.
std::string try_shapes(const Report& report, const Rerun& rerun);

}  // namespace clipcheck::cli
