// Today's failing cases are sorted by the kinds and conditions of the baseline's causes. So the
// comparison depends neither on lines nor on how today's cases happen to be grouped.
#include <cmath>

#include "base/error.hpp"
#include "report/report.hpp"
#include "task/simplicity.hpp"

namespace clipcheck {
namespace {

struct Share {
  double cases = 0;
  const Rows* example = nullptr;
  std::vector<Traits> traits;
};

class Comparison {
 public:
  Comparison(const Report& report, const Report& baseline,
             const std::optional<std::vector<Rows>>& mended)
      : report_(report), baseline_(baseline), mended_(mended) {
    for (const auto& [group, cells] : report.tally.evidence.failing) {
      const double weight = cells.weight();
      for (const auto& [hash, cell] : cells.by_hash)
        add(group, cell.traits, weight * static_cast<double>(cell.count), cell.example.input);
    }
    // A stored report keeps only its causes.
    for (const Cause& cause :
         report.tally.evidence.empty() ? report.causes : std::span<const Cause>{}) {
      const Traits traits =
          report.task->judge(cause.witness.input, nullptr, report.contract).traits;
      add({cause.kind, cause.is_excusable}, traits, static_cast<double>(cause.sorted),
          cause.witness.input);
    }
  }

  /// Of a kind that no cause of either report has, such as a rounding finding.
  void compare(Kind kind, const Finding& finding) {
    const auto old = baseline_.tally.findings.find(kind);
    const std::uint64_t before = old == baseline_.tally.findings.end() ? 0 : old->second.count;
    if (before == 0
            ? !is_stray(kind, finding)
            : !is_sorted(kind) && has_grown(before, static_cast<double>(finding.count), 0)) {
      breaches.push_back({kind, before == 0 ? Breach::Change::added : Breach::Change::grown, "",
                          before, finding.count, finding.witness.input});
    }
  }

  void compare_causes() {
    for (const auto& [kind, share] : unsorted_) {
      const auto old = baseline_.tally.findings.find(kind);
      if (old == baseline_.tally.findings.end() || !is_sorted(kind) ||
          !has_grown(0, share.cases, old->second.count) || is_fringe(share))
        continue;
      const auto traits = report_.task->shape.traits;
      add_breach(
          kind, Breach::Change::added,
          describe(common_condition(share.traits, report_.tally.evidence.passing, traits), traits),
          0, share);
    }
    for (const Cause& cause : baseline_.causes) {
      const std::string when = cause.condition.size() > 0 ? cause.when : "";
      const Share& share = shares_[&cause];
      if (has_grown(cause.sorted, share.cases, count_of(cause.kind))) {
        add_breach(cause.kind, Breach::Change::grown, when, cause.sorted, share);
      } else if (is_gone(cause, share)) {
        breaches.push_back(
            {cause.kind, Breach::Change::gone, when, cause.count, 0, cause.witness.input});
      }
    }
  }

  std::vector<Breach> breaches;

 private:
  void add(Evidence::Group group, Traits traits, double cases, const Rows& input) {
    if (!baseline_.tally.findings.contains(group.first)) return;
    const Cause* cause = cause_of(baseline_.causes, group, traits);
    Share& share = cause == nullptr ? unsorted_[group.first] : shares_[cause];
    share.cases += cases;
    share.traits.push_back(traits);
    if (share.example == nullptr || simpler(report_.task->shape, input, *share.example))
      share.example = &input;
  }

  void add_breach(Kind kind, Breach::Change change, const std::string& when, std::uint64_t before,
                  const Share& share) {
    if (share.example != nullptr)
      breaches.push_back({kind, change, when, before,
                          static_cast<std::uint64_t>(std::llround(share.cases)), *share.example});
  }

  [[nodiscard]] std::uint64_t count_of(Kind kind) const {
    const auto found = baseline_.tally.findings.find(kind);
    return found == baseline_.tally.findings.end() ? 0 : found->second.count;
  }

  [[nodiscard]] bool is_sorted(Kind kind) const {
    return !report_.causes.empty() &&
           std::any_of(baseline_.causes.begin(), baseline_.causes.end(), [&](const Cause& c) {
             return std::count(c.kinds.begin(), c.kinds.end(), kind) != 0;
           });
  }

  /// On other cases, a known fault may show a few times as a kind that it had not before.
  [[nodiscard]] bool is_stray(Kind kind, const Finding& finding) const {
    if (has_same_cases() || !report_.fuzzing.campaigns.empty() || finding.count > 3) return false;
    return std::any_of(report_.causes.begin(), report_.causes.end(), [&](const Cause& c) {
      return c.count > 100 * finding.count && std::count(c.kinds.begin(), c.kinds.end(), kind) != 0;
    });
  }

  /// A baseline may have parted one fault by narrow conditions, between which other cases fall.
  [[nodiscard]] bool is_fringe(const Share& share) const {
    return !has_same_cases() && report_.fuzzing.campaigns.empty() && report_.cases.file.empty() &&
           report_.causes.size() == 1 && baseline_.causes.size() > 1 &&
           100 * share.cases < static_cast<double>(report_.causes[0].count);
  }

  /// Cases of a fault that remains may meet the condition of one that was mended.
  [[nodiscard]] bool is_gone(const Cause& cause, const Share& share) const {
    if (!mended_) return share.cases == 0;
    return std::count(mended_->begin(), mended_->end(), cause.witness.input) != 0 &&
           share.cases <= 0.6 * ratio() * static_cast<double>(cause.sorted);
  }

  [[nodiscard]] bool has_same_cases() const {
    return report_.version == baseline_.version && report_.cases.seed == baseline_.cases.seed &&
           report_.cases.generated == baseline_.cases.generated &&
           report_.cases.shards == baseline_.cases.shards &&
           report_.cases.shard_count == baseline_.cases.shard_count &&
           report_.cases.fingerprint == baseline_.cases.fingerprint;
  }

  [[nodiscard]] double ratio() const {
    const auto size = [](const Report& r) {
      return static_cast<double>(r.tally.judged() + r.tally.left_out);
    };
    return size(report_) / std::max(size(baseline_), 1.0);
  }

  /// On the same cases, any increase counts. On others, it must be beyond chance, and a few of the
  /// `kind_count` cases may stray from the known conditions. A fuzzer seeks out failing cases, so
  /// its counts say nothing.
  [[nodiscard]] bool has_grown(std::uint64_t before, double now, std::uint64_t kind_count) const {
    if (!report_.fuzzing.campaigns.empty() || !baseline_.fuzzing.campaigns.empty())
      return before == 0 && now > 0;
    if (has_same_cases()) {
      const bool is_sampled = kind_count > Cells<FailingCell>::most;
      return now > static_cast<double>(before) * (is_sampled && before > 0 ? 1.02 : 1) + 0.5;
    }
    const double expected = ratio() * static_cast<double>(before);
    const double strays =
        report_.cases.file.empty() ? 3 + ratio() * static_cast<double>(kind_count) / 500 : 0;
    return now > 1.1 * expected + 4 * std::sqrt(expected * (1 + ratio())) + strays;
  }

  const Report& report_;
  const Report& baseline_;
  const std::optional<std::vector<Rows>>& mended_;
  std::map<const Cause*, Share> shares_;
  std::map<Kind, Share> unsorted_;
};

std::string setting_of(const Report& report) {
  const Contract& contract = report.contract;
  return fmt::format("--task {} --type {} --rule {} --range {}", key_of(*report.task),
                     name_of(contract.type), name_of(contract.rule), name_of(contract.range));
}

}  // namespace

std::vector<Breach> breaches_of(const Report& report, const Report& baseline, Grade require,
                                const std::optional<std::vector<Rows>>& mended) {
  if (setting_of(report) != setting_of(baseline)) {
    fail("the baseline is of {}, but this run is of {}. Write a new one with --json",
         setting_of(baseline), setting_of(report));
  }
  Comparison comparison(report, baseline, mended);
  for (const auto& [kind, finding] : report.tally.findings) {
    if (grade_left(kind) < require) comparison.compare(kind, finding);
  }
  if (require > Grade::broken) comparison.compare_causes();
  return std::move(comparison.breaches);
}

}  // namespace clipcheck
