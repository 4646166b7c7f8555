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
  report.both_oracles &= other.both_oracles;
  const bool lacks_grades =
      report.tally.case_grades.families.empty() || other.tally.case_grades.families.empty();
  report.tally.merge(other.tally);
  if (lacks_grades) report.tally.case_grades = {};
  if (other.causes.size() > report.causes.size()) report.causes = other.causes;
  std::erase_if(report.unreached, [&](const SourceLine& line) {
    return std::find(other.unreached.begin(), other.unreached.end(), line) == other.unreached.end();
  });
}

void regroup_causes(Report& report) {
  std::vector<Failure> failures = failures_of(report.tally.evidence);
  std::vector<Group> groups;
  std::vector<const Cause*> earlier;
  for (Failure& failure : failures) {
    const Cause* cause =
        cause_of(report.causes, {failure.kind, failure.is_excusable}, failure.cell->traits);
    if (cause == nullptr) continue;
    failure.group = std::find(earlier.begin(), earlier.end(), cause) - earlier.begin();
    if (failure.group != earlier.size()) continue;
    earlier.push_back(cause);
    using enum Group::Nature;
    groups.push_back({cause->is_lopsided ? slip : cause->is_excusable ? convention : fault});
  }
  if (failures.empty()) return;
  if (groups.empty()) {
    groups.push_back({Group::Nature::convention});
    failures[0].group = 0;
  }
  group_the_rest(failures);
  std::vector<Cause> causes =
      causes_of(groups, failures, report.tally.evidence, *report.task, report.contract);
  for (std::size_t i = 0; i < earlier.size(); ++i) {
    const Cause& old = *earlier[i];
    Cause& cause = causes[i];
    std::tie(cause.lines, cause.repair) = std::tie(old.lines, old.repair);
    if (old.kind != cause.kind) continue;
    std::tie(cause.witness, cause.original, cause.origin, cause.near_pass) =
        std::tie(old.witness, old.original, old.origin, old.near_pass);
  }
  put_gravest_first(causes);
  report.causes = std::move(causes);
}

}  // namespace clipcheck
