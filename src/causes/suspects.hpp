// Ranks a subject's lines by how their running goes with a cause.
#pragma once

#include "causes/runs.hpp"
#include "clipcheck/case.hpp"

namespace clipcheck {

struct Spectra {
  Spectrum failing;  ///< The cause's runs.
  const Spectrum& passing;
  double odds;  ///< Of the cause's cases to the passing ones, in the whole audit.
};

/// Every line that one of the failing runs ran, the most suspect first.
std::vector<SourceLine> lines_run(const Spectra& spectra, std::span<const Site> sites);

/// Up to three, the most suspect first. None unless the runs single them out.
std::vector<SourceLine> suspect_lines(Kind kind, const Spectra& spectra,
                                      std::span<const Site> sites);

}  // namespace clipcheck
