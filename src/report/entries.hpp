// What a report shows at length: each cause, and each kind of finding that has no cause.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "report/report.hpp"

namespace clipcheck {

struct Entry {
  Kind kind;
  std::uint64_t count;
  const Witness& witness;
  const Rows& original;
  const std::string& origin;
  const Cause* cause;  ///< May be null.
  bool is_newly_failing = false;
};

/// Gravest first.
std::vector<Entry> entries_of(const Report& report);

/// The case that stands for those that fail now, and passed in the baseline.
std::optional<Entry> newly_failing_entry(const Presentation& presentation);

/// "lost (3 cases): when …", or what the kind means.
std::string heading(const Report& report, const Entry& entry);

/// A shell command that audits the case alone, and fails while the finding stands.
std::string replay_command(const Report& report, const Presentation& presentation,
                           const Rows& input, Kind kind);

/// Labels and values: the case, the answers, the line, and so on.
std::vector<std::pair<std::string, std::string>> facts_of(const Report& report,
                                                          const Presentation& presentation,
                                                          const Entry& entry);

/// The same facts as indented lines.
std::string facts_text(const Report& report, const Presentation& presentation, const Entry& entry);

/// A test in the subject's language that fails while the finding stands.
std::string regression_test(const Report& report, const Presentation& presentation,
                            const Entry& entry);

}  // namespace clipcheck
