// Looks for changes of one token that mend a subject's failing cases.
#pragma once

#include "audit/sources.hpp"
#include "causes/causes.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

struct RepairOptions {
  double seconds;       ///< May be infinite.
  std::uint64_t edits;  ///< The most that are tried.
  /// The audit's cases, and then those of a fresh seed. Each call starts them anew.
  std::function<std::vector<Source>()> sources;
  std::function<void(const std::string&)> progress;
};

/// Failing cases that seem to have one cause.
struct RepairTarget {
  std::vector<std::size_t> cases;  ///< Places in `failing`.
  std::vector<SourceLine> lines;   ///< That they run, the most suspect first.
  bool is_convention = false;      ///< Then it is not for us to change.
};

struct RepairProblem {
  std::vector<Rows> failing, passing;
  std::vector<RepairTarget> targets;
};

struct Mend {
  Edit edit;
  std::vector<std::size_t> cases;  ///< That pass with it, and did not with the mends before it.
  Repair repair = {};
};

struct RepairResult {
  std::vector<Mend> mends;                  ///< They were checked together.
  std::map<std::size_t, SourceLine> hints;  ///< By target: where an edit mends most of its cases.
  std::string remark;
};

/// The subject must have been traced. Its files are only read.
RepairResult find_repairs(const Subject& subject, const Contract& contract, RepairProblem problem,
                          const RepairOptions& options, unsigned jobs);

}  // namespace clipcheck
