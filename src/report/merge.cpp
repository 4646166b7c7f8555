#include <fmt/format.h>

#include "base/error.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "report/report.hpp"
#include "task/simplicity.hpp"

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
  require_same("the subject", shell_line(report.subject_arguments),
               shell_line(other.subject_arguments));
  require_same("the content of the subject's file", report.subject_fingerprint,
               other.subject_fingerprint);
  require_same("--task", report.task->name, other.task->name);
  require_same("--type", name_of(report.contract.type), name_of(other.contract.type));
  require_same("--rule", name_of(report.contract.rule), name_of(other.contract.rule));
  require_same("--range", name_of(report.contract.range), name_of(other.contract.range));
  require_same("--tolerance", tolerance_of(report), tolerance_of(other));
  require_same("a convention", shell_line(flags_of(report.contract.conventions)),
               shell_line(flags_of(other.contract.conventions)));
  if (report.campaigns.empty() != other.campaigns.empty())
    fail("one is an audit and one a campaign");
  if (report.campaigns.empty()) {
    require_same("the version of clipcheck", report.version, other.version);
    require_same("--seed", report.seed, other.seed);
    require_same("--count", report.generated, other.generated);
    require_same("--no-corpus", !report.corpus, !other.corpus);
    require_same("the content of --cases", report.cases_fingerprint, other.cases_fingerprint);
    require_same("the number of shards", report.shard_count, other.shard_count);
    join("shard", report.shards, other.shards);
    if (report.shards.size() == report.shard_count) {
      report.shard_count = 1;
      report.shards = {1};
    }
  } else {
    join("campaign", report.campaigns, other.campaigns);
    report.seconds += other.seconds;
    report.coverage &= other.coverage;
  }
  report.both_oracles &= other.both_oracles;
  report.tally.merge(other.tally);
  report.causes.insert(report.causes.end(), other.causes.begin(), other.causes.end());
  std::erase_if(report.unreached, [&](const SourceLine& line) {
    return std::find(other.unreached.begin(), other.unreached.end(), line) == other.unreached.end();
  });
}

void regroup_causes(Report& report) {
  const Task& task = *report.task;
  const std::vector<Cause> found = find_causes(report.tally.evidence, task, report.contract);
  const std::vector<Cause> earlier = std::exchange(report.causes, found);
  for (const Cause& old : earlier) {
    const Reply reply{old.kind == Kind::crash  ? Reply::Status::crashed
                      : old.kind == Kind::hang ? Reply::Status::hung
                                               : Reply::Status::answered,
                      old.witness.actual};
    const Verdict verdict = judge_reply(task, old.witness.input, reply, report.contract);
    for (std::size_t i = 0; i < found.size(); ++i) {
      if (!can_witness({task, old.witness.input, reply, verdict}, found[i], found)) continue;
      Cause& cause = report.causes[i];
      const bool is_simpler = simpler(task.shape, old.witness.input, cause.witness.input);
      if (is_simpler || cause.lines.empty()) cause.lines = old.lines;
      if (is_simpler)
        std::tie(cause.witness, cause.original, cause.origin) =
            std::tie(old.witness, old.original, old.origin);
    }
  }
}

}  // namespace clipcheck
