#include "baseline/rates.hpp"

#include <fmt/format.h>

#include <cmath>

namespace clipcheck {
namespace {

bool is_wrong_answer(Kind kind) { return grade_left(kind) == Grade::broken && !is_breakdown(kind); }

/// One fault may give wrong answers of several kinds.
bool covers(const Cause& cause, Kind kind) {
  return std::any_of(cause.kinds.begin(), cause.kinds.end(), [&](Kind own) {
    return own == kind || (is_wrong_answer(own) && is_wrong_answer(kind));
  });
}

/// How many generated cases an audit has in each family, to within one.
std::uint64_t family_size(const Report& report) {
  const auto& families = report.tally.families;
  const std::size_t count = std::max<std::size_t>(families.size() - families.count("corpus"), 1);
  return report.cases.generated / count / report.cases.shard_count * report.cases.shards.size();
}

/// The sums over the families that a later release has added since the baseline.
Counts of_new_families(const Report& report, const Report& baseline) {
  Counts sums;
  for (const auto& [name, counts] : report.tally.families) {
    if (!report.cases.file.empty() || !baseline.cases.file.empty() ||
        baseline.tally.families.contains(name))
      continue;
    sums.cases += counts.cases;
    sums.broken += counts.broken;
    sums.rounding += counts.rounding;
  }
  return sums;
}

}  // namespace

// The exact conditional test of two Poisson rates: if they are equal, each failure falls to this
// run with a chance that is its share of the cases.
bool rate_has_risen(std::uint64_t before, std::uint64_t before_cases, std::uint64_t now,
                    std::uint64_t now_cases) {
  const auto all = static_cast<double>(before + now);
  const double share =
      static_cast<double>(now_cases) / static_cast<double>(before_cases + now_cases);
  if (before_cases == 0 || static_cast<double>(now) <= all * share) return false;
  double tail = 0;
  for (std::uint64_t count = now; count <= before + now; ++count) {
    const auto k = static_cast<double>(count);
    const double term =
        std::exp(std::lgamma(all + 1) - std::lgamma(k + 1) - std::lgamma(all - k + 1) +
                 k * std::log(share) + (all - k) * std::log1p(-share));
    if (tail + term == tail) break;
    tail += term;
  }
  return tail < most_chance;
}

Difference RateComparison::difference_of(Kind kind) const {
  const auto known = baseline.tally.findings.find(kind);
  const std::uint64_t before = known == baseline.tally.findings.end() ? 0 : known->second.count;
  const Finding& now = report.tally.findings.at(kind);
  return {kind,      before == 0 ? Difference::Change::added : Difference::Change::grown,
          "",        before,
          now.count, now.witness.input};
}

std::vector<Difference> RateComparison::new_kinds() const {
  const auto& known = baseline.tally.findings;
  // On other generated cases, a known fault may give a few wrong answers of a kind that it had not.
  const bool may_stray = !is_fuzzed() && report.cases.file.empty() &&
                         std::any_of(known.begin(), known.end(),
                                     [](const auto& old) { return is_wrong_answer(old.first); });
  std::vector<Difference> differences;
  for (const auto& [kind, finding] : report.tally.findings) {
    if (grade_left(kind) >= require || known.contains(kind)) continue;
    if (!may_stray || !is_wrong_answer(kind) ||
        rate_has_risen(0, baseline.tally.judged(), finding.count, report.tally.judged()))
      differences.push_back(difference_of(kind));
  }
  return differences;
}

std::vector<Difference> RateComparison::risen_rates(bool is_same_run) const {
  const auto has_grown = [&](auto before, auto before_cases, auto now, auto now_cases) {
    return is_same_run ? now > before : rate_has_risen(before, before_cases, now, now_cases);
  };
  std::vector<Difference> differences = new_kinds();
  const Counts added = of_new_families(report, baseline);
  for (const auto& [kind, finding] : report.tally.findings) {
    const Difference difference = difference_of(kind);
    // A family's failing cases are not counted by kind, so all of them may be of this one.
    const std::uint64_t apart =
        std::min(difference.now, grade_left(kind) == Grade::broken ? added.broken : added.rounding);
    const bool is_listed =
        std::any_of(differences.begin(), differences.end(),
                    [&](const Difference& one) { return one.kind == difference.kind; });
    if (grade_left(kind) < require && !is_listed &&
        has_grown(difference.before, baseline.tally.judged(), difference.now - apart,
                  report.tally.judged() - added.cases))
      differences.push_back(difference);
  }
  // A fault that is rare beside a known one is often common in one family.
  for (const auto& [name, now] : report.tally.families) {
    const auto old = baseline.tally.families.find(name);
    if (!differences.empty() || old == baseline.tally.families.end() ||
        !has_grown(old->second.broken, old->second.cases, now.broken, now.cases))
      continue;
    const auto& [kind, finding] = *report.tally.findings.begin();
    differences.push_back(
        {kind, old->second.broken == 0 ? Difference::Change::added : Difference::Change::grown,
         "the case is of the family " + name, old->second.broken, now.broken,
         finding.witness.input});
  }
  return differences;
}

std::vector<Difference> RateComparison::new_causes() const {
  std::vector<Difference> differences = new_kinds();
  if (!differences.empty() || baseline.causes.empty()) return differences;
  const auto is_known = [&](Kind kind, Traits traits) {
    return std::any_of(baseline.causes.begin(), baseline.causes.end(), [&](const Cause& old) {
      return covers(old, kind) && old.condition.holds(traits);
    });
  };
  for (const Cause& cause : report.causes) {
    double unknown_less_known = 0;
    for (const auto& [group, cells] : report.tally.evidence.failing) {
      const double weight = cells.weight();
      for (const auto& [hash, cell] : cells.by_hash) {
        if (covers(cause, group.first) && cause.condition.holds(cell.traits))
          unknown_less_known += (is_known(group.first, cell.traits) ? -weight : weight) *
                                static_cast<double>(cell.count);
      }
    }
    if (unknown_less_known > 0)
      differences.push_back(
          {cause.kind, Difference::Change::added, cause.when, 0, cause.count, cause.witness.input});
  }
  return differences;
}

std::string RateComparison::risen_skips() const {
  if (report.tally.skipped == 0 || is_fuzzed() || !report.cases.file.empty() ||
      !baseline.cases.file.empty())
    return {};
  struct Share {
    std::uint64_t unjudged = 0, all = 0;
    void add(std::uint64_t judged, std::uint64_t size) {
      unjudged += size - std::min(judged, size);
      all += size;
    }
  } before, now;
  for (const auto& [name, counts] : report.tally.families) {
    const auto old = baseline.tally.families.find(name);
    if (name == "corpus" || old == baseline.tally.families.end()) continue;
    before.add(old->second.cases, family_size(baseline));
    now.add(counts.cases, family_size(report));
  }
  now.unjudged -= std::min(now.unjudged, report.tally.left_out + report.tally.too_slow.count);
  if (!rate_has_risen(before.unjudged, before.all, now.unjudged, now.all)) return {};
  const auto percent = [](const Share& share) {
    return 100 * static_cast<double>(share.unjudged) / static_cast<double>(share.all);
  };
  return fmt::format("It skips {:.3g}% of the cases, and the baseline left {:.3g}% unjudged.",
                     percent(now), percent(before));
}

}  // namespace clipcheck
