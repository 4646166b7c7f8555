// The runs of a subject's traced build: on its failing cases, and on generated ones that pass.
#pragma once

#include "causes/grouping.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

struct Traces {
  const Tracing& tracing;
  std::vector<Site> sites = {};  ///< With only the lines that can be suspects.
  std::string glue = {};         ///< The file whose lines cannot be. May be empty.
  std::vector<Rows> passing_cases = {};
  std::vector<Run> passing_runs = {};
  Spectrum passing = {};
  Spectrum visible = {};  ///< Of those passing runs that give an answer.
};

/// Gives a sample of the failures their runs. Nothing if the subject cannot be traced.
/// `experimenter` asks the subject itself.
std::optional<Traces> trace_runs(const Subject& subject, std::span<Failure> failures,
                                 const Experimenter& experimenter);

}  // namespace clipcheck
