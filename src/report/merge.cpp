#include <fmt/format.h>

#include "base/error.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "report/report.hpp"

namespace clipcheck {
namespace {

template <class T>
void require_same(std::string_view what, const T& ours, const T& theirs) {
  if (ours == theirs) return;
  fail("{} differs: {} and {}", what, excerpt(fmt::to_string(ours)),
       excerpt(fmt::to_string(theirs)));
}

template <class T>
void join(std::string_view what, std::set<T>& ours, const std::set<T>& theirs) {
  for (const T& part : theirs) {
    if (!ours.insert(part).second) fail("{} {} would be counted twice", what, part);
  }
}

std::string tolerance_of(const Report& report) {
  return report.contract.tolerance ? fmt::to_string(*report.contract.tolerance) : "default";
}

/// Of the causes that could have the case, one whose condition it meets, and of its own nature. May
/// be null.
const Cause* likest_cause(std::span<const Cause> causes, const Failure& failure) {
  const auto likeness = [&](const Cause& cause) {
    return std::tuple(cause.condition.holds(failure.cell->traits),
                      cause.is_excusable == failure.is_excusable, cause.condition.size());
  };
  const Cause* found = nullptr;
  for (const Cause& cause : causes) {
    const bool is_of_kind = std::count(cause.kinds.begin(), cause.kinds.end(), failure.kind) != 0 ||
                            (!is_breakdown(cause.kind) && !is_breakdown(failure.kind));
    if (is_of_kind && (failure.is_excusable || !cause.is_excusable) &&
        (found == nullptr || likeness(cause) > likeness(*found)))
      found = &cause;
  }
  return found;
}

}  // namespace

void merge_reports(Report& report, const Report& other) {
  require_same("the subject", shell_line(report.subject.arguments),
               shell_line(other.subject.arguments));
  require_same("the content of the subject's file", report.subject.fingerprint,
               other.subject.fingerprint);
  require_same("--task", key_of(*report.task), key_of(*other.task));
  require_same("--type", name_of(report.contract.type), name_of(other.contract.type));
  require_same("--rule", name_of(report.contract.rule), name_of(other.contract.rule));
  require_same("--range", name_of(report.contract.range), name_of(other.contract.range));
  require_same("--tolerance", tolerance_of(report), tolerance_of(other));
  require_same("a convention", shell_line(flags_of(report.contract)),
               shell_line(flags_of(other.contract)));
  if (report.fuzzing.campaigns.empty() != other.fuzzing.campaigns.empty())
    fail("one is an audit and one a campaign");
  if (report.fuzzing.campaigns.empty()) {
    require_same("the version of clipcheck", report.version, other.version);
    require_same("--seed", report.cases.seed, other.cases.seed);
    require_same("--count", report.cases.generated, other.cases.generated);
    require_same("--no-corpus", !report.cases.corpus, !other.cases.corpus);
    require_same("the content of --cases", report.cases.fingerprint, other.cases.fingerprint);
    require_same("the number of shards", report.cases.shard_count, other.cases.shard_count);
    join("shard", report.cases.shards, other.cases.shards);
    if (report.cases.shards.size() == report.cases.shard_count) {
      report.cases.shard_count = 1;
      report.cases.shards = {1};
    }
  } else {
    join("campaign", report.fuzzing.campaigns, other.fuzzing.campaigns);
    report.fuzzing.seconds += other.fuzzing.seconds;
    report.fuzzing.coverage &= other.fuzzing.coverage;
  }
  if (report.tally.grade() != Grade::broken) report.rerun_fit = other.rerun_fit;
  if (other.tally.grade() == Grade::broken && report.rerun_fit != other.rerun_fit)
    report.rerun_fit.reset();
  report.is_fit_refuted |= other.is_fit_refuted;
  report.both_oracles &= other.both_oracles;
  const bool lacks_grades =
      report.tally.case_grades.families.empty() || other.tally.case_grades.families.empty();
  const CaseGrades own = report.tally.case_grades;
  report.tally.merge(other.tally);
  if (!report.fuzzing.campaigns.empty()) {
    // Campaigns record the same first cases, so the longer record holds the other.
    const bool takes_other = other.cases.generated > report.cases.generated;
    report.tally.case_grades = takes_other ? other.tally.case_grades : own;
    if (takes_other) report.cases = other.cases;
  } else if (lacks_grades) {
    report.tally.case_grades = {};
  }
  if (other.causes.size() > report.causes.size()) report.causes = other.causes;
  std::erase_if(report.unreached, [&](const SourceLine& line) {
    return std::find(other.unreached.begin(), other.unreached.end(), line) == other.unreached.end();
  });
}

void regroup_causes(Report& report) {
  const Evidence& evidence = report.tally.evidence;
  std::vector<Failure> failures = failures_of(evidence, *report.task, report.contract);
  std::vector<Group> groups;
  std::vector<const Cause*> earlier;  // For each group. Null for a sort of case that none has.
  std::map<std::pair<const Cause*, Kind>, std::size_t> group_of;
  for (Failure& failure : failures) {
    const Cause* cause = likest_cause(report.causes, failure);
    const auto [entry, is_new] =
        group_of.try_emplace({cause, cause == nullptr ? failure.kind : Kind{}}, groups.size());
    failure.group = entry->second;
    if (!is_new) continue;
    earlier.push_back(cause);
    using enum Group::Nature;
    groups.push_back({cause == nullptr || !cause->is_excusable ? fault
                      : cause->is_slip                         ? slip
                                                               : convention});
  }
  std::vector<Cause> causes = causes_of(groups, failures, evidence, *report.task, report.contract);
  for (std::size_t i = 0; i < causes.size(); ++i) {
    if (earlier[i] == nullptr) continue;
    Cause kept = *earlier[i];
    std::tie(kept.count, kept.kinds, kept.condition, kept.when) =
        std::tie(causes[i].count, causes[i].kinds, causes[i].condition, causes[i].when);
    kept.sentence.clear();

    causes[i] = std::move(kept);
  }
  put_gravest_first(causes);
  report.causes = std::move(causes);
}

}  // namespace clipcheck
