#include "baseline/baseline.hpp"

#include <cmath>

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "base/error.hpp"
#include "task/simplicity.hpp"

namespace clipcheck {
namespace {

std::string setting_of(const Report& report) {
  const Contract& contract = report.contract;
  return fmt::format("--task {} --type {} --rule {} --range {}", key_of(*report.task),
                     name_of(contract.type), name_of(contract.rule), name_of(contract.range));
}

Source generated_for(const Report& report, const Selection& cases) {
  return generated_source(*report.task, report.contract,
                          {cases.generated, report.cases.seed, cases.corpus}, {});
}

/// Those families of `recorded` whose cases are the ones that `report` draws today.
CaseGrades with_todays_cases(const Report& recorded, const Report& report) {
  CaseGrades grades = recorded.tally.case_grades;
  if (grades.families.empty() || recorded.cases.fingerprint != report.cases.fingerprint) return {};
  if (!report.cases.file.empty()) return grades;
  std::map<std::string, std::uint64_t> hashes;
  const Source source = generated_for(report, recorded.cases);
  while (const std::optional<Block> block = source()) {
    if (block->index(0) >= FamilyGrades::most_cases) break;
    const auto family = grades.families.find(block->family);
    if (family == grades.families.end() || block->index(0) >= family->second.cases.size()) continue;
    std::size_t i = 0;
    for (const Rows& input : block->cases()) {
      const std::uint64_t index = block->index(i++);
      if (is_judged(family->second.at(index))) hashes[block->family] += hash_of_case(index, input);
    }
  }
  std::erase_if(grades.families,
                [&](const auto& family) { return family.second.hash != hashes[family.first]; });
  return grades;
}

class Comparer {
 public:
  Comparer(const Report& report, const Report& baseline, Grade require)
      : report_(report), baseline_(baseline), require_(require) {}

  /// Returns why that does not settle it, or nothing if it does.
  std::string compare_by_case() {
    since.has_rates = !is_fuzzed();
    if (is_fuzzed()) return "a campaign's cases are never the same";
    if (baseline_.tally.case_grades.families.empty() || report_.tally.case_grades.families.empty())
      return "one report is of a release that did not record its cases";
    const CaseGrades before = with_todays_cases(baseline_, report_);
    const CaseGrades& now = report_.tally.case_grades;
    const Grade level =
        std::min({std::max(require_, Grade::approximate), before.finest, now.finest});
    since.cases = compare_cases(before, now, level);
    const Selection& ours = report_.cases;
    const Selection& theirs = baseline_.cases;
    if (ours.fingerprint != theirs.fingerprint) return "the baseline is of other --cases";
    if (ours.seed != theirs.seed && ours.file.empty()) return "the baseline has another seed";
    if (before.families.size() < baseline_.tally.case_grades.families.size())
      return "some of the baseline's families have changed";
    const auto is_unknown = [&](const auto& family) {
      return !before.families.contains(family.first);
    };
    if (std::any_of(now.families.begin(), now.families.end(), is_unknown) ||
        ours.generated > theirs.generated || (theirs.shard_count > 1 && !has_same_shards()))
      return "the baseline has fewer cases";
    const bool has_same_cases = ours.generated == theirs.generated && has_same_shards();
    if (has_same_cases && report_.tally.skipped < baseline_.tally.skipped)
      return "the baseline skipped more of them";
    is_same_run_ = has_same_cases && report_.tally.judged() == baseline_.tally.judged();
    if (level < require_) return "a report records only the cases below its own --require";
    for (const auto& [name, family] : now.families) {
      if (family.cases.size() + ours.shard_count > FamilyGrades::most_cases)
        return "a report records only the first cases of so large a run";
    }
    return {};
  }

  /// The simplest of them is shrunk. It keeps the traits that they all share, so that it does not
  /// turn into a case of a fault that the baseline has.
  void show_newly_failing(const Subject* subject, const Source& rows) {
    const Source source = report_.cases.file.empty() ? generated_for(report_, report_.cases) : rows;
    std::optional<Finding> best;
    Kind kind = report_.tally.findings.begin()->first;
    Condition shared{~Traits{0}, ~Traits{0}};
    if (subject != nullptr && source) {
      const auto host = subject->start();
      const auto [cases, origins] = cases_at(source, since.cases.some_newly_failing);
      Allowance allowance;
      Examiner{*host, *report_.task, report_.contract}.examine(
          cases, allowance, [&, &origins = origins](std::size_t i, const Trial& trial) {
            if (grade_left(trial.verdict.kind) >= require_ ||
                !report_.tally.findings.contains(*trial.verdict.kind))
              return true;
            shared = {shared.with & trial.verdict.traits, shared.without & ~trial.verdict.traits};
            if (best && !simpler(report_.task->shape, trial.input, best->first)) return true;
            best = {since.cases.newly_failing, trial.input, 0, origins[i], witness_of(trial)};
            kind = *trial.verdict.kind;
            return true;
          });
    }
    if (best) {
      const auto is_alike = [&](const Trial& trial) {
        return trial.verdict.kind == kind && shared.holds(trial.verdict.traits);
      };
      best->witness = shrink(best->witness, is_alike, *subject, report_.contract);
      since.newly_failing = {kind, *best};
    }
    add_breach(kind, "", before_of(kind), report_.tally.findings.at(kind).count);
    if (best) since.breaches.back().example = best->witness.input;
  }

  void compare_rates() {
    const Tally& before = baseline_.tally;
    const Tally& now = report_.tally;
    for (const auto& [kind, finding] : now.findings) {
      if (grade_left(kind) >= require_) continue;
      if (is_new(kind) || has_grown(before_of(kind), before.judged(), finding.count, now.judged()))
        add_breach(kind, "", before_of(kind), finding.count);
    }
    // A fault that is rare beside a known one is often common in one family.
    for (const auto& [name, counts] : now.families) {
      const auto old = before.families.find(name);
      if (since.breaches.empty() && require_ > Grade::broken && old != before.families.end() &&
          has_grown(old->second.broken, old->second.cases, counts.broken, counts.cases)) {
        add_breach(now.findings.begin()->first, "the case is of the family " + name,
                   old->second.broken, counts.broken);
      }
    }
  }

  void replay_witnesses(const Subject& subject) {
    const auto host = subject.start();
    const Lab lab = lab_of(*host, *report_.task, report_.contract);
    const auto replay = [&](Kind kind, const std::string& when, std::uint64_t count,
                            const Rows& witness) {
      ++since.replayed;
      if (lab.ask({&witness, 1})[0].passed())
        since.breaches.push_back({kind, Breach::Change::gone, when, count, 0, witness});
    };
    for (const Cause& cause : baseline_.causes)
      replay(cause.kind, cause.has_sentence() ? cause.when : "", cause.count, cause.witness.input);
    for (const auto& [kind, finding] : baseline_.tally.findings) {
      if (baseline_.causes.empty() && grade_left(kind) == Grade::broken)
        replay(kind, "", finding.count, finding.witness.input);
    }
  }

  SinceBaseline since;

 private:
  [[nodiscard]] bool is_fuzzed() const {
    return !report_.fuzzing.campaigns.empty() || !baseline_.fuzzing.campaigns.empty();
  }

  [[nodiscard]] bool has_same_shards() const {
    return report_.cases.shard_count == baseline_.cases.shard_count &&
           report_.cases.shards == baseline_.cases.shards;
  }

  [[nodiscard]] std::uint64_t before_of(Kind kind) const {
    const auto found = baseline_.tally.findings.find(kind);
    return found == baseline_.tally.findings.end() ? 0 : found->second.count;
  }

  /// On other generated cases, a known fault may give a few wrong answers of a kind that it had not
  /// given. Any other kind that the baseline lacks is new.
  [[nodiscard]] bool is_new(Kind kind) const {
    const auto is_wrong_answer = [](Kind one) {
      return grade_left(one) == Grade::broken && !is_breakdown(one);
    };
    const auto& known = baseline_.tally.findings;
    const bool may_stray = is_wrong_answer(kind) && !is_fuzzed() && report_.cases.file.empty() &&
                           std::any_of(known.begin(), known.end(),
                                       [&](const auto& old) { return is_wrong_answer(old.first); });
    return !known.contains(kind) && !may_stray;
  }

  /// A fuzzer seeks out failing cases, so its counts say nothing.
  [[nodiscard]] bool has_grown(std::uint64_t before, std::uint64_t before_cases, std::uint64_t now,
                               std::uint64_t now_cases) const {
    if (is_fuzzed()) return false;
    return is_same_run_ ? now > before : rate_has_risen(before, before_cases, now, now_cases);
  }

  void add_breach(Kind kind, std::string when, std::uint64_t before, std::uint64_t now) {
    since.breaches.push_back({kind, before == 0 ? Breach::Change::added : Breach::Change::grown,
                              std::move(when), before, now,
                              report_.tally.findings.at(kind).witness.input});
  }

  const Report& report_;
  const Report& baseline_;
  Grade require_;
  bool is_same_run_ = false;  ///< Then chance plays no part, and any rise counts.
};

}  // namespace

void require_comparable(const Report& report, const Report& baseline) {
  if (setting_of(report) == setting_of(baseline)) return;
  fail("the baseline is of {}, but this run is of {}. Write a new one with --json",
       setting_of(baseline), setting_of(report));
}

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

SinceBaseline since_baseline(const Report& report, const Report& baseline, Grade require,
                             const Subject* subject, const Source& rows) {
  require_comparable(report, baseline);
  Comparer comparer(report, baseline, require);
  SinceBaseline& since = comparer.since;
  since.why_rates = comparer.compare_by_case();
  since.not_compared = report.tally.judged() + report.tally.left_out - since.cases.compared;
  if (since.cases.newly_failing > 0 && require > Grade::broken) {
    comparer.show_newly_failing(subject, rows);
  } else if (!since.why_rates.empty()) {
    comparer.compare_rates();
  }
  if (subject != nullptr) comparer.replay_witnesses(*subject);
  return std::move(since);
}

}  // namespace clipcheck
