// Which faults look like rounding, and the exact clipper that is the way out of them.
#pragma once

#include "report/entries.hpp"

namespace clipcheck {

/// Names the exact clipper in the subject's language. Empty if the fault has a repair or does not
/// look like rounding, or if no exact clipper would pass this audit.
std::string exact_clipper_text(const Report& report, const Entry& entry);

}  // namespace clipcheck
