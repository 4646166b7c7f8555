// Spectrum-based fault localisation: a line is suspect if the failing runs all go through it, and
// few passing ones do.
#pragma once

#include "causes/runs.hpp"

namespace clipcheck {

/// Every line that one of the failing runs ran, the most suspect first.
std::vector<SourceLine> lines_run(const Spectrum& failing, const Spectrum& passing,
                                  std::span<const Site> sites);

/// Up to three lines that every failing run has, and that clearly fewer passing runs have than any
/// other such line. The most suspect first.
std::vector<SourceLine> suspect_lines(const Spectrum& failing, const Spectrum& passing,
                                      std::span<const Site> sites);

}  // namespace clipcheck
