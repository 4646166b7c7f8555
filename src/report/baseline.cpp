// Today's failing cases are sorted by the conditions of the baseline's causes. So the comparison
// does not depend on how today's causes happen to be worded.
#include <cmath>

#include "base/error.hpp"
#include "report/report.hpp"
#include "task/simplicity.hpp"

namespace clipcheck {
namespace {

struct Share {
  double cases = 0;
  const Rows* example = nullptr;
};

class Comparison {
 public:
  Comparison(const Report& report, const Report& baseline) : report_(report), baseline_(baseline) {}

  void compare(Kind kind, const Finding& finding) {
    const auto old = baseline_.tally.findings.find(kind);
    if (old == baseline_.tally.findings.end()) {
      breaches.push_back({kind, true, "", 0, finding.count, finding.witness.input});
      return;
    }
    const auto shares = shares_of(kind);
    if (shares.empty()) {
      if (has_grown(old->second.count, static_cast<double>(finding.count), 0)) {
        breaches.push_back(
            {kind, false, "", old->second.count, finding.count, finding.witness.input});
      }
      return;
    }
    for (const auto& [cause, share] : shares) {
      const std::uint64_t before = cause == nullptr ? 0 : cause->count;
      if (!has_grown(before, share.cases, old->second.count)) continue;
      breaches.push_back(
          {kind, cause == nullptr,
           cause == nullptr ? "" : describe(cause->condition, report_.task->shape.traits), before,
           static_cast<std::uint64_t>(std::llround(share.cases)), *share.example});
    }
  }

  std::vector<Breach> breaches;

 private:
  /// By the baseline's cause, or null for none. Empty if either report has no causes of that kind.
  [[nodiscard]] std::map<const Cause*, Share> shares_of(Kind kind) const {
    std::map<const Cause*, Share> shares;
    const auto& known = baseline_.causes;
    if (std::none_of(known.begin(), known.end(), [&](const Cause& c) { return c.kind == kind; }))
      return shares;
    const auto add = [&](const Cause* cause, double cases, const Rows& input) {
      Share& share = shares[cause];
      share.cases += cases;
      if (share.example == nullptr || simpler(report_.task->shape, input, *share.example))
        share.example = &input;
    };
    for (const auto& [group, cells] : report_.tally.evidence.failing) {
      const double weight = cells.weight();
      for (const auto& [hash, cell] : cells.by_hash) {
        if (group.first != kind) break;
        add(cause_of(known, group, cell.traits), weight * static_cast<double>(cell.count),
            cell.example.input);
      }
    }
    if (!report_.tally.evidence.empty()) return shares;
    // A stored report keeps only its causes.
    for (const Cause& cause : report_.causes) {
      if (cause.kind != kind) continue;
      const Traits traits =
          report_.task->judge(cause.witness.input, nullptr, report_.contract).traits;
      add(cause_of(known, {kind, cause.is_excusable}, traits), static_cast<double>(cause.count),
          cause.witness.input);
    }
    return shares;
  }

  /// On the same cases, any increase counts. On others, it must be beyond chance, and a few of the
  /// `kind_count` cases may stray from the known conditions. A fuzzer seeks out failing cases, so
  /// its counts say nothing.
  [[nodiscard]] bool has_grown(std::uint64_t before, double now, std::uint64_t kind_count) const {
    if (!report_.campaigns.empty() || !baseline_.campaigns.empty()) return before == 0;
    if (report_.version == baseline_.version && report_.seed == baseline_.seed &&
        report_.generated == baseline_.generated && report_.shards == baseline_.shards &&
        report_.shard_count == baseline_.shard_count &&
        report_.cases_fingerprint == baseline_.cases_fingerprint) {
      const bool is_sampled = kind_count > Cells<FailingCell>::most;
      return now > static_cast<double>(before) * (is_sampled && before > 0 ? 1.02 : 1) + 0.5;
    }
    const auto size = [](const Report& r) {
      return static_cast<double>(r.tally.judged() + r.tally.left_out);
    };
    const double ratio = size(report_) / std::max(size(baseline_), 1.0);
    const double expected = ratio * static_cast<double>(before);
    const double strays =
        report_.cases_file.empty() ? 3 + ratio * static_cast<double>(kind_count) / 500 : 0;
    return now > 1.1 * expected + 4 * std::sqrt(expected * (1 + ratio)) + strays;
  }

  const Report& report_;
  const Report& baseline_;
};

std::string setting_of(const Report& report) {
  const Contract& contract = report.contract;
  return fmt::format("--task {} --type {} --rule {} --range {}", report.task->name,
                     name_of(contract.type), name_of(contract.rule), name_of(contract.range));
}

}  // namespace

std::vector<Breach> breaches_of(const Report& report, const Report& baseline, Grade require) {
  if (setting_of(report) != setting_of(baseline)) {
    fail("the baseline is of {}, but this run is of {}. Write a new one with --json",
         setting_of(baseline), setting_of(report));
  }
  Comparison comparison(report, baseline);
  for (const auto& [kind, finding] : report.tally.findings) {
    if (grade_left(kind) < require) comparison.compare(kind, finding);
  }
  return std::move(comparison.breaches);
}

}  // namespace clipcheck
