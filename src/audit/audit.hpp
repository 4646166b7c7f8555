#pragma once

#include <functional>
#include <memory>

#include "audit/examiner.hpp"
#include "audit/sources.hpp"
#include "causes/tally.hpp"

namespace clipcheck {

struct AuditOptions {
  const Task& task;
  Contract contract;
  unsigned jobs = 1;
  bool both_oracles = true;
  std::function<void(const Tally&)> progress = {};  ///< Called after each block, one at a time.
};

/// Judges every case of the source. The tally does not depend on `jobs`. Witnesses are not shrunk.
Tally run_audit(const Source& source, const std::function<std::unique_ptr<Host>()>& start_host,
                const AuditOptions& options);

}  // namespace clipcheck
