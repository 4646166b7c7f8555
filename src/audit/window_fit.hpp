// Whether a subject is broken only because it takes its window as sizes, or as a centre and half
// sizes. Those conventions change the cases, so it takes another run to tell.
#pragma once

#include "causes/tally.hpp"

namespace clipcheck {

/// `--window sized` or `centred`, and any more flags, if with them the subject is not `broken`, and
/// if that concedes less than the tally's own fit. `audit` runs the same audit under another
/// contract. It is called only if the rounding of the window's numbers explains each failure.
std::optional<Fit> fit_by_window(const Tally& tally, const Task& task, const Contract& contract,
                                 const std::function<Tally(const Contract&)>& audit);

}  // namespace clipcheck
