#pragma once

#include "subjects/subject.hpp"

namespace clipcheck {

/// Fails if a script throws on everyday cases in a way that points at its glue: in the glue's own
/// lines or, if `judges_calls`, on every one of them as a call with the wrong arguments would.
void require_sound_glue(const Subject& subject, const Contract& contract, bool judges_calls = true);

}  // namespace clipcheck
