// Holds an edited copy against the subject, on whole audits.
#pragma once

#include "audit/sources.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

struct Check {
  std::uint64_t cases = 0;
  std::vector<Rows> spoiled;   ///< A few that the subject passes, and the copy fails or skips.
  std::vector<Rows> unmended;  ///< A few that both fail.
};

/// Ends at the first spoiled cases.
Check check_copy(const HostStarter& copy, const Subject& subject, const Contract& contract,
                 const std::vector<Source>& sources, unsigned jobs);

}  // namespace clipcheck
