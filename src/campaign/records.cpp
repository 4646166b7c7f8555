#include "campaign/records.hpp"

#include <random>

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "base/error.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "campaign/worker.hpp"
#include "task/domain.hpp"
#include "task/simplicity.hpp"

namespace clipcheck {

Records::Records(const CampaignFolder& folder, const Subject& subject, const Report& blank)
    : report(blank), folder_(folder), subject_(subject) {
  std::random_device device;
  report.fuzzing.campaigns = {fmt::format("{:08x}{:08x}", device(), device())};
  const auto saved = folder.saved_report();
  if (saved && (saved->fuzzing.campaigns.empty() || saved->subject.name != blank.subject.name ||
                saved->task != blank.task || saved->contract != blank.contract)) {
    fail(
        "--dir holds the report of another run (subject {}, task {}, type {}, rule {}, range {}). "
        "Resume "
        "with its subject and flags, conventions included, or choose another folder",
        excerpt(saved->subject.name), saved->task->name, name_of(saved->contract.type),
        name_of(saved->contract.rule), name_of(saved->contract.range));
  }
  Tally replayed = replay();
  const auto recurs = [&](const auto& finding) {
    return replayed.findings.contains(finding.first);
  };
  if (saved && saved->subject.fingerprint == blank.subject.fingerprint &&
      saved->subject.arguments == blank.subject.arguments &&
      std::all_of(saved->tally.findings.begin(), saved->tally.findings.end(), recurs)) {
    report.fuzzing.campaigns = saved->fuzzing.campaigns;
    report.fuzzing.seconds = saved->fuzzing.seconds;
    report.both_oracles &= saved->both_oracles;
    report.tally = saved->tally;
    report.tally.case_grades = {};  // They are made anew at the end.
  }
  report.tally.merge(replayed);
  // Recorded cases are shrunk, so the simplest of each kind is its witness.
  for (const auto& [kind, finding] : replayed.findings) offer(kind, finding.witness);
}

Tally Records::replay() {
  Tally tally;
  const auto host = subject_.start();
  for (const std::string_view name : names<Kind>) {
    for (const CorpusEntry& old : folder_.recorded(*named<Kind>(name))) {
      if (!is_case(report.task->shape, old.input, report.contract.type)) continue;
      CrashBudget crash_budget;
      Examiner{*host, *report.task, report.contract}.examine(
          {&old.input, 1}, crash_budget, [&](auto, const Trial& trial) {
            count_fuzzed(tally, trial);
            if (trial.verdict.kind) groups_.insert(group_of(trial.task.shape, trial.verdict));
            return true;
          });
    }
  }
  return tally;
}

FindingGroup Records::group(Kind kind, const Rows& input) const {
  Verdict verdict = report.task->judge(input, nullptr, report.contract);
  verdict.kind = kind;
  return group_of(report.task->shape, verdict);
}

CorpusEntry Records::entry(Kind kind, const Rows& input) const {
  const Condition condition{group(kind, input).second};
  return {
      input, "fuzz " + report.subject.name,
      std::string(name_of(kind)) +
          (condition.size() == 0 ? "" : " when " + describe(condition, report.task->shape.traits))};
}

void Records::offer(Kind kind, const Witness& shrunk) {
  Witness& smallest = smallest_.try_emplace(kind, shrunk).first->second;
  if (simpler(report.task->shape, shrunk.input, smallest.input)) smallest = shrunk;
  report.tally.findings.at(kind).witness = smallest;
}

bool Records::add(const Tally& tally) {
  report.tally.merge(tally);
  bool news = false;
  for (const auto& [found_kind, finding] : tally.findings) {
    const Kind kind = found_kind;
    const FindingGroup found = group(kind, finding.first);
    if (groups_.insert(found).second) {
      const CorpusEntry raw = entry(kind, finding.first);
      folder_.record(kind, raw);
      const auto in_group = [&](const Trial& trial) {
        return trial.verdict.kind && group_of(trial.task.shape, trial.verdict) == found;
      };
      const Witness shrunk = shrink(finding.witness, in_group, subject_, report.contract);
      folder_.record(kind, entry(kind, shrunk.input), raw);
      offer(kind, shrunk);
      news = true;
    } else if (smallest_.contains(kind)) {
      offer(kind, smallest_.at(kind));
    }
  }
  return news;
}

void Records::add_case(const Rows& input) {
  const Reply reply = patient_answer(*subject_.start(), input);
  Tally tally;
  count_fuzzed(tally, {*report.task, input, reply,
                       checked_verdict(*report.task, input, reply, report.contract)});
  add(tally);
}

void Records::polish() {
  for (const auto& [kind, finding] : report.tally.findings) {
    if (kind == Kind::hang && smallest_.contains(kind)) continue;  // Too slow for the gain.
    const Rows& shrunk = finding.witness.input;
    const Rows start = simpler(report.task->shape, finding.first, shrunk) ? finding.first : shrunk;
    if (const auto better = try_shrink(start, showing(kind), subject_, report.contract))
      offer(kind, *better);
    folder_.record(kind, entry(kind, finding.witness.input));
  }
}

}  // namespace clipcheck
