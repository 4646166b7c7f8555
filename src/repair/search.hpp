// Generate-and-validate repair: looks for a change of one token, at one site or at several, that
// mends a cause.
#pragma once

#include "repair/check.hpp"

namespace clipcheck {

struct RepairOptions {
  double seconds;       ///< May be infinite.
  std::uint64_t edits;  ///< The most that are tried.
  Standard standard;
  std::function<void(const std::string&)> progress;
};

/// A cause.
struct RepairTarget {
  std::vector<Rows> cases;
  /// The lines that its cases run, the most suspect first. If there are none, it is not searched.
  std::vector<SourceLine> lines;
};

struct RepairProblem {
  std::vector<RepairTarget> targets;
  std::vector<Rows> passing;
  std::set<SourceLine> ran;  ///< The lines of all these cases.
};

struct Mend {
  std::vector<Edit> edits;
  std::vector<std::size_t> targets;  ///< Those that it mends. It was sought for the first.
  Repair repair;
};

struct RepairResult {
  std::vector<Mend> mends;  ///< Each was checked with those before it in place.
  std::vector<Mend> leads;
  std::string remark;
};

/// The subject must have been traced. Its files are only read.
RepairResult find_repairs(const Subject& subject, const Contract& contract,
                          const RepairProblem& problem, const RepairOptions& options,
                          unsigned jobs);

}  // namespace clipcheck
