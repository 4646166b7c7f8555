// What a campaign and its fuzz workers (fuzz/worker.cpp) agree on.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>

#include "base/hash.hpp"
#include "task/task.hpp"

namespace clipcheck {

/// A worker's arguments, after the program's name.
enum WorkerArgument {
  blank_report_argument,  ///< JSON, for the task, contract and oracles.
  target_argument,        ///< For load_function, or empty.
  script_argument,        ///< The subject's name, if there is no target.
  command_argument,       ///< --exec, or empty.
  flushes_argument,       ///< Empty for no.
  timeout_argument,
  memory_argument,
  first_libfuzzer_argument
};

/// On `tally_fd` a worker writes what it has judged since last time, as a JSON report and a NUL.
enum WorkerDescriptor { tally_fd = 3, state_fd };

/// Shared memory that tells the campaign which case a dead or stuck worker was on.
struct WorkerState {
  std::atomic<std::uint64_t> calls;
  /// How many more cases it may take. At 0 it sends what it has, and ends. The campaign stops it by
  /// this, since a signal could break a system call of the subject's, and so seem to crash it.
  std::atomic<std::int64_t> cases_left;
  std::atomic<bool> in_subject;
  std::array<std::byte, 4096> current;  ///< A Tape.
  /// Hashes of the latest cases that ended a worker. Its successor passes over them, so that a
  /// fatal seed cannot stop it from starting.
  std::array<std::uint64_t, 256> fatal;
  std::uint64_t fatal_count;

  static std::uint64_t hash_of(const Rows& input) {
    return hash_bytes(
        {reinterpret_cast<const char*>(input.all().data()), input.all().size_bytes()});
  }

  [[nodiscard]] bool is_fatal(const Rows& input) const {
    const auto* end = fatal.begin() + std::min<std::uint64_t>(fatal_count, fatal.size());
    return fatal_count > 0 && std::find(fatal.begin(), end, hash_of(input)) != end;
  }
};

inline Traits grouping_traits(const Shape& shape, Traits traits) {
  for (std::size_t i = 0; i < shape.traits.size(); ++i) {
    if (!shape.traits[i].groups) traits &= ~(Traits{1} << i);
  }
  return traits;
}

/// A campaign records a witness for each group as soon as it shows. Faults of one kind are grouped
/// by the traits that tend to go with different causes. Rounding findings are one group per kind.
using FindingGroup = std::pair<Kind, Traits>;

/// The verdict must have a finding.
inline FindingGroup group_of(const Shape& shape, const Verdict& verdict) {
  return {*verdict.kind,
          grade_left(verdict.kind) == Grade::broken ? grouping_traits(shape, verdict.traits) : 0};
}

}  // namespace clipcheck
