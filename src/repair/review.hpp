// What a reviewer would hold against an edit, even if it passes.
#pragma once

#include <set>

#include "causes/experiments.hpp"
#include "causes/sites.hpp"
#include "languages/edits.hpp"

namespace clipcheck {

/// Of the sites of one line, over some runs.
struct LineCoverage {
  int run = 0, not_run = 0;
  int forks = 0;  ///< They led now to one site of their function, and now to another.
};

using Coverage = std::map<SourceLine, LineCoverage>;

Coverage coverage_of(std::span<const Site> sites, std::span<const Observation> runs);

/// Whether a line that ran before runs no longer, or has more parts that do not run; or an edited
/// line has a test that now always goes one way. Elsewhere, only the fault may have turned such a
/// test.
bool makes_code_dead(const Coverage& before, const Coverage& after,
                     std::span<const Edit> edits = {});

/// A helper such as `min` or `clamp`: too small to know of a window, and so of use to any code.
bool is_general(const Routine& routine);

bool is_in(const SourceLine& line, const Routine& routine, SourceFiles& sources);

struct Sharing {
  std::string remark;    ///< On a user of the routine that did not run. May be empty.
  bool forbids = false;  ///< An edit in it could well break that user.
};

/// `ran` are the lines that the audit is known to have run.
Sharing sharing_of(const Routine& routine, const std::set<SourceLine>& ran, SourceFiles& sources);

}  // namespace clipcheck
