#include "campaign/records.hpp"

#include <random>

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "base/error.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "base/types.hpp"
#include "campaign/protocol.hpp"
#include "campaign/worker.hpp"
#include "shapes/segment/simpler.hpp"

namespace clipcheck {

Records::Records(const CampaignFolder& folder, const Subject& subject, const Report& blank)
    : report(blank), folder_(folder), subject_(subject) {
  std::random_device device;
  report.campaigns = {fmt::format("{:08x}{:08x}", device(), device())};
  const auto saved = folder.saved_report();
  if (saved && (saved->campaigns.empty() || saved->subject != blank.subject ||
                saved->contract != blank.contract)) {
    fail(
        "--dir holds the report of another run (subject {}, type {}, rule {}, range {}). Resume "
        "with its subject and flags, --tolerance included, or choose another folder",
        excerpt(saved->subject), name_of(saved->contract.type), name_of(saved->contract.rule),
        name_of(saved->contract.range));
  }
  Tally replayed = replay();
  const auto recurs = [&](const auto& finding) {
    return replayed.findings.contains(finding.first);
  };
  if (saved && saved->subject_fingerprint == blank.subject_fingerprint &&
      saved->subject_arguments == blank.subject_arguments &&
      std::all_of(saved->tally.findings.begin(), saved->tally.findings.end(), recurs)) {
    report.campaigns = saved->campaigns;
    report.seconds = saved->seconds;
    report.both_oracles &= saved->both_oracles;
    report.tally = saved->tally;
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
      if (!fits(old.input, report.contract.type)) continue;
      Allowance allowance;
      Examiner{*host, report.contract}.examine(
          {&old.input, 1}, allowance, [&](auto, const Trial& trial) {
            count_fuzzed(tally, trial, report.contract.rule);
            if (const auto kind = trial.verdict.kind)
              groups_.emplace(*kind, group(*kind, trial.input));
            return true;
          });
    }
  }
  return tally;
}

std::string Records::group(Kind kind, const Case& c) const {
  return group_of(kind, c, rational_oracle(c, report.contract.type));
}

CorpusEntry Records::entry(Kind kind, const Case& c) const {
  return {c, "fuzz " + report.subject, fmt::format("{} on {}", name_of(kind), group(kind, c))};
}

void Records::offer(Kind kind, const Witness& shrunk) {
  Witness& smallest = smallest_.try_emplace(kind, shrunk).first->second;
  if (simpler(shrunk.input, smallest.input)) smallest = shrunk;
  report.tally.findings.at(kind).witness = smallest;
}

bool Records::add(const Tally& tally) {
  report.tally.merge(tally);
  bool news = false;
  for (const auto& [found_kind, finding] : tally.findings) {
    const Kind kind = found_kind;
    const std::string name = group(kind, finding.first);
    if (groups_.emplace(kind, name).second) {
      const CorpusEntry raw = entry(kind, finding.first);
      folder_.record(kind, raw);
      const Witness shrunk = shrink(finding.witness, kind, subject_, report.contract,
                                    [&](const Case& c) { return group(kind, c) == name; });
      folder_.record(kind, entry(kind, shrunk.input), raw);
      offer(kind, shrunk);
      news = true;
    } else if (smallest_.contains(kind)) {
      offer(kind, smallest_.at(kind));
    }
  }
  return news;
}

void Records::polish() {
  for (const auto& [kind, finding] : report.tally.findings) {
    if (kind == Kind::hang && smallest_.contains(kind)) continue;  // Too slow for the gain.
    const Case start = std::min(finding.first, finding.witness.input, simpler);
    if (const auto better = try_shrink(start, kind, subject_, report.contract))
      offer(kind, *better);
    folder_.record(kind, entry(kind, finding.witness.input));
  }
}

}  // namespace clipcheck
