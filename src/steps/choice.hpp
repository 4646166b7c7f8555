// Chooses, from all that a subject computed on a witness, the few steps that a report shows.
#pragma once

#include "steps/step.hpp"

namespace clipcheck {

/// At most five. `near` is the trace of a near pass, and is empty if there is none.
std::vector<Step> steps_of(Kind kind, const Trace& witness, const Trace& near);

/// All its comparisons; of a hang, those up to the end of its cycle's second period.
std::vector<Event> comparisons_in(const Trace& trace);

}  // namespace clipcheck
