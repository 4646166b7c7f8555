// What a reviewer would hold against an edit, even if it passes.
#pragma once

#include <set>

#include "causes/experiments.hpp"
#include "causes/runs.hpp"
#include "languages/edits.hpp"

namespace clipcheck {

/// Of the sites of one line, over some runs.
struct LineCoverage {
  int run = 0, not_run = 0;
  int forks = 0;  ///< Sites that branched one way in some runs, and another way in others.
};

using Coverage = std::map<SourceLine, LineCoverage>;

Coverage coverage_of(std::span<const Site> sites, std::span<const Observation> runs);

/// Whether the edits have switched code off: a line or a branch that ran before no longer runs, or
/// a test on an edited line now always goes one way. Tests on other lines may do so, since only the
/// fault may have made them go the other way.
bool makes_code_dead(const Coverage& before, const Coverage& after,
                     std::span<const Edit> edits = {});

/// Whether it is a helper such as `min` or `clamp`. Those are too small to be about clipping, so
/// any other code may rely on them.
bool is_general(const Routine& routine);

bool is_in(const SourceLine& line, const Routine& routine, SourceFiles& sources);

struct Sharing {
  std::string remark;    ///< Names a caller that the audit did not run. May be empty.
  bool forbids = false;  ///< The risk to such callers is too great for a patch.
};

/// `ran` are the lines that the audit is known to have run.
Sharing sharing_of(const Routine& routine, const std::set<SourceLine>& ran, SourceFiles& sources);

}  // namespace clipcheck
