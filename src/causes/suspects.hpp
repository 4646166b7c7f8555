// Spectrum-based fault localisation: a line is suspect if the failing runs all go through it, and
// few passing ones do.
#pragma once

#include "causes/runs.hpp"

namespace clipcheck {

/// A line, and the counts of traced cases that point at it.
struct Suspect {
  SourceLine line;
  /// All those of the cause. It is 0 for a repair's line, and in a report that has no counts.
  std::uint64_t failing = 0;
  std::uint64_t passing = 0, passing_traced = 0;
  bool is_of_a_branch = false;  ///< The counts are of one way through the line.
};

/// Every line that one of the failing runs ran, the most suspect first.
std::vector<SourceLine> lines_run(const Spectrum& failing, const Spectrum& passing,
                                  std::span<const Site> sites);

/// Spectrum-based fault localisation. Without the margin of `clear_lead`, a third of the lines
/// named for tests/cli/planted.py are wrong, and not a tenth.
///
/// Up to three lines that every failing run has, and that clearly fewer `comparable` runs have than
/// any other such line. The most suspect first. The counts are of all the `passing` runs.
std::vector<Suspect> suspect_lines(const Spectrum& failing, const Spectrum& comparable,
                                   std::span<const Run> passing, std::span<const Site> sites);

}  // namespace clipcheck
