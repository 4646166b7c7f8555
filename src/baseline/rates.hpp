// Compares two runs whose cases are not the same, by their counts.
#pragma once

#include "report/report.hpp"

namespace clipcheck {

/// Whether `now` of `now_cases` is a higher rate than `before` of `before_cases`, beyond chance.
bool rate_has_risen(std::uint64_t before, std::uint64_t before_cases, std::uint64_t now,
                    std::uint64_t now_cases);

struct RateComparison {
  const Report& report;
  const Report& baseline;
  Grade require;

  [[nodiscard]] bool is_fuzzed() const {
    return !report.fuzzing.campaigns.empty() || !baseline.fuzzing.campaigns.empty();
  }

  /// With that kind's counts in both runs. The report must have the kind.
  [[nodiscard]] Difference difference_of(Kind kind) const;

  /// The kinds that fail the run, and that the baseline lacks.
  [[nodiscard]] std::vector<Difference> new_kinds() const;

  /// Those, and each kind or else family whose rate has risen. If `is_same_run`, chance plays no
  /// part, and any rise counts. Not for a campaign, whose counts say nothing.
  [[nodiscard]] std::vector<Difference> risen_rates(bool is_same_run) const;

  /// The new kinds, and each new cause. A cause is new if most of its cases fit the condition of
  /// none of the baseline's causes. A few such cases prove nothing, since a fuzzer seeks out the
  /// exceptions to a condition.
  [[nodiscard]] std::vector<Difference> new_causes() const;

  /// Says so if, of the families that both audits have, a larger share is skipped. Otherwise empty.
  [[nodiscard]] std::string risen_skips() const;
};

}  // namespace clipcheck
