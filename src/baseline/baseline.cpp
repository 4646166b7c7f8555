#include "baseline/baseline.hpp"

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "base/error.hpp"
#include "baseline/rates.hpp"
#include "report/wording.hpp"
#include "task/domain.hpp"
#include "task/simplicity.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

std::string setting_of(const Report& report) {
  const Contract& contract = report.contract;
  return fmt::format(
      "--task {} --type {} --rule {} --range {}{}", key_of(*report.task), name_of(contract.type),
      name_of(contract.rule), name_of(contract.range),
      contract.shapes == Shapes::any ? "" : fmt::format(" --shapes {}", name_of(contract.shapes)));
}

/// The hash that the family would have today, if those of its cases were judged. A case depends on
/// its family, seed and index alone, so a release that adds families leaves the others as they
/// were.
std::uint64_t todays_hash(const Report& report, const std::string& name,
                          const FamilyGrades& recorded) {
  const Task& task = *report.task;
  const auto families = task.shape.families(report.contract);
  std::vector<Rows> corpus;
  if (name == "corpus") {
    if (const auto block = generated_source(task, report.contract, {0, 0, true}, {})())
      corpus = block->cases();
  } else if (std::count(families.begin(), families.end(), name) == 0) {
    return 0;
  }
  std::uint64_t hash = 0;
  for (std::uint64_t i = 0; i < recorded.cases.size(); ++i) {
    if (!is_judged(recorded.cases[i])) continue;
    if (name == "corpus" && i >= corpus.size()) return 0;
    hash += hash_of_case(
        i, name == "corpus" ? corpus[i]
                            : generate(task.shape, name, report.cases.seed, i, report.contract));
  }
  return hash;
}

/// Those families of `recorded` whose cases are the ones that `report` draws today.
CaseGrades with_todays_cases(const Report& recorded, const Report& report) {
  CaseGrades grades = recorded.tally.case_grades;
  if (recorded.cases.fingerprint != report.cases.fingerprint) return {};
  if (!report.cases.file.empty()) return grades;
  const auto& now = report.tally.case_grades.families;
  std::erase_if(grades.families, [&](const auto& entry) {
    const auto& [name, family] = entry;
    if (family.hash == 0) return recorded.cases.seed != report.cases.seed;  // It judged none.
    return (!now.contains(name) || now.at(name).hash != family.hash) &&
           todays_hash(report, name, family) != family.hash;
  });
  return grades;
}

std::uint64_t count_of(const Tally& tally, Kind kind) {
  const auto found = tally.findings.find(kind);
  return found == tally.findings.end() ? 0 : found->second.count;
}

std::uint64_t unanswered_in(const Tally& tally) {
  return count_of(tally, Kind::crash) + count_of(tally, Kind::hang);
}

class Comparer {
 public:
  Comparer(const Report& report, const Report& baseline, Grade require, const Subject* subject,
           Source rows)
      : report_(report),
        baseline_(baseline),
        require_(require),
        subject_(subject),
        rows_(std::move(rows)) {}

  SinceBaseline run() {
    since_.has_rates = !rates_.is_fuzzed();
    since_.why_rates = compare_by_case();
    if (since_.why_rates.empty() && !report_.fuzzing.campaigns.empty())
      since_.why_rates = "the fuzzer's own cases are never the same";
    const Comparison& cases = since_.cases;
    since_.not_compared = graded_cases() + cases.newly_skipped - cases.compared;
    if (require_ == Grade::broken) return std::move(since_);
    if (cases.newly_failing > 0) {
      show_one_of(cases.some_newly_failing, cases.newly_failing);
    } else if (cases.newly_unanswered > 0) {
      show_one_of(cases.some_newly_unanswered, cases.newly_unanswered);
    } else if (since_.why_rates.empty()) {
      since_.differences = rates_.new_kinds();
    } else {
      since_.differences =
          rates_.is_fuzzed() ? rates_.new_causes() : rates_.risen_rates(is_same_run_);
    }
    if (is_same_run_) count_kinds();
    since_.newly_skipped = newly_skipped();
    if (subject_ != nullptr) replay_witnesses();
    since_.why_undecided = why_undecided();
    return std::move(since_);
  }

 private:
  /// Returns why that does not settle it, or nothing if it does.
  std::string compare_by_case() {
    const CaseGrades& now = report_.tally.case_grades;
    if (baseline_.tally.case_grades.families.empty() || now.families.empty())
      return "one report is of a release that did not record its cases";
    const CaseGrades before = with_todays_cases(baseline_, report_);
    const Grade level =
        std::min({std::max(require_, Grade::approximate), before.finest, now.finest});
    Comparison& cases = since_.cases = compare_cases(before, now, level);
    // An old baseline records a crash or a hang as a wrong answer. So as many cases as crashed or
    // hung in it do not count as newly unanswered.
    if (!before.is_detailed)
      cases.newly_unanswered -= std::min(cases.newly_unanswered, unanswered_in(baseline_.tally));
    const Selection& ours = report_.cases;
    const Selection& theirs = baseline_.cases;
    if (ours.fingerprint != theirs.fingerprint) return "the baseline is of other --cases";
    if (ours.seed != theirs.seed && ours.file.empty()) return "the baseline has another seed";
    if (before.families.size() < baseline_.tally.case_grades.families.size())
      return "some of the baseline's families have changed";
    if (ours.generated > theirs.generated || (theirs.shard_count > 1 && !has_same_shards()))
      return "the baseline has fewer cases";
    has_same_cases_ = ours.generated == theirs.generated && has_same_shards() &&
                      !rates_.is_fuzzed() && now.families.size() == before.families.size();
    if (has_same_cases_ && !before.is_detailed && report_.tally.skipped < baseline_.tally.skipped &&
        cases.unrecorded_failing > 0)
      return "the baseline skipped more of them";
    is_same_run_ = has_same_cases_ && report_.tally.judged() == baseline_.tally.judged();
    if (level < require_) return "a report records only the cases below its own --require";
    for (const auto& [name, family] : now.families) {
      if (family.cases.size() + ours.shard_count > FamilyGrades::most_cases)
        return "a report records only the first cases of so large a run";
    }
    is_by_case_ = true;
    return {};
  }

  /// Those that the run should have judged. A campaign's are the generated ones that it ends with.
  [[nodiscard]] std::uint64_t graded_cases() const {
    const Tally& tally = report_.tally;
    if (report_.fuzzing.campaigns.empty()) return tally.all_cases() - tally.skipped;
    const auto corpus = tally.case_grades.families.find("corpus");
    return report_.cases.generated +
           (corpus == tally.case_grades.families.end() ? 0 : corpus->second.cases.size()) -
           count_grades([](CaseGrade own) { return own == CaseGrade::skipped; });
  }

  /// Those of them that it did judge.
  [[nodiscard]] std::uint64_t judged_cases() const {
    return report_.fuzzing.campaigns.empty() ? report_.tally.judged() : count_grades(is_judged);
  }

  [[nodiscard]] std::uint64_t count_grades(bool (*counts)(CaseGrade)) const {
    std::uint64_t count = 0;
    for (const auto& [name, family] : report_.tally.case_grades.families)
      count += std::count_if(family.cases.begin(), family.cases.end(), counts);
    return count;
  }

  [[nodiscard]] Selected cases_of(const Places& places) const {
    const Selection& cases = report_.cases;
    if (!cases.file.empty()) return rows_ ? cases_at(rows_, places) : Selected{};
    return cases_at(generated_source(*report_.task, report_.contract,
                                     {cases.generated, cases.seed, cases.corpus}, {}),
                    places);
  }

  /// The simplest of them is shrunk. It keeps the traits that they all share, so that it does not
  /// turn into a case of a fault that the baseline has.
  void show_one_of(const Places& places, std::uint64_t count) {
    std::optional<Finding> best;
    Kind kind =
        report_.tally.findings.empty() ? Kind::crash : report_.tally.findings.begin()->first;
    Condition shared{~Traits{0}, ~Traits{0}};
    if (subject_ != nullptr) {
      const auto host = subject_->start();
      const auto [cases, origins] = cases_of(places);
      CrashBudget crash_budget;
      Examiner{*host, *report_.task, report_.contract}.examine(
          cases, crash_budget, [&, &origins = origins](std::size_t i, const Trial& trial) {
            if (grade_left(trial.verdict.kind) >= require_ ||
                !report_.tally.findings.contains(*trial.verdict.kind))
              return true;
            shared.widen_to(trial.verdict.traits);
            if (best && !simpler(report_.task->shape, trial.input, best->first)) return true;
            best = {count, trial.input, 0, origins[i], witness_of(trial)};
            kind = *trial.verdict.kind;
            return true;
          });
    }
    if (best) {
      const auto is_alike = [&](const Trial& trial) {
        return trial.verdict.kind == kind && shared.holds(trial.verdict.traits);
      };
      best->witness = shrink(best->witness, is_alike, *subject_, report_.contract);
      since_.newly_failing = {kind, *best};
    }
    // A report that was edited may have failing cases, and no finding.
    Difference difference = report_.tally.findings.contains(kind)
                                ? rates_.difference_of(kind)
                                : Difference{kind,  Difference::Change::added,     "", 0,
                                             count, report_.task->shape.plain_case};
    if (best) difference.example = best->witness.input;
    since_.differences.push_back(std::move(difference));
  }

  void count_kinds() {
    for (const Kind kind : report_.task->kinds) {
      if (grade_left(kind) < require_)
        since_.counts[kind] = {count_of(baseline_.tally, kind), count_of(report_.tally, kind)};
    }
  }

  [[nodiscard]] std::string newly_skipped() const {
    const Comparison& cases = since_.cases;
    if (cases.newly_skipped > 0) {
      const std::vector<Rows> some = cases_of(cases.some_newly_skipped).cases;
      const Shape& shape = report_.task->shape;
      const auto simplest =
          std::min_element(some.begin(), some.end(),
                           [&](const Rows& a, const Rows& b) { return simpler(shape, a, b); });
      return fmt::format("It now skips {} that the baseline judged{}",
                         cases_text(cases.newly_skipped),
                         some.empty() ? "." : ", such as " + abridged(case_line(shape, *simplest)));
    }
    const Tally& now = report_.tally;
    const Tally& before = baseline_.tally;
    if (has_same_cases_ && now.skipped > before.all_cases() - before.judged())
      return fmt::format("It now skips {}, and the baseline skipped {}.", cases_text(now.skipped),
                         count_text(before.skipped));
    return is_by_case_ && now.case_grades.is_detailed ? "" : rates_.risen_skips();
  }

  void replay_witnesses() {
    const auto host = subject_->start();
    const Experimenter experimenter = experimenter_of(*host, *report_.task, report_.contract);
    const auto replay = [&](Kind kind, const std::string& when, std::uint64_t count,
                            const Rows& witness) {
      ++since_.replayed;
      const Observation now = experimenter.ask({&witness, 1})[0];
      if (now.passed())
        since_.differences.push_back({kind, Difference::Change::gone, when, count, 0, witness});
      if (now.grade == CaseGrade::skipped && since_.newly_skipped.empty()) {
        since_.newly_skipped = "It now skips a case that the baseline shows as a fault: " +
                               abridged(case_line(report_.task->shape, witness));
      }
      if (now.grade != CaseGrade::unanswered || is_unanswered(kind) || since_.is_worse()) return;
      const Kind worse =
          count_of(report_.tally, Kind::crash) == 0 && count_of(report_.tally, Kind::hang) > 0
              ? Kind::hang
              : Kind::crash;
      since_.differences.push_back(
          {worse, Difference::Change::added, "the baseline had a wrong answer", 0, 1, witness});
    };
    for (const Cause& cause : baseline_.causes)
      replay(cause.kind, cause.when, cause.count, cause.witness.input);
    for (const auto& [kind, finding] : baseline_.tally.findings) {
      if (baseline_.causes.empty() && grade_left(kind) == Grade::broken)
        replay(kind, "", finding.count, finding.witness.input);
    }
  }

  /// Cases that the baseline lacks need no comparison as long as they all pass.
  [[nodiscard]] std::string why_undecided() const {
    const Comparison& cases = since_.cases;
    const std::uint64_t all = graded_cases();
    const std::uint64_t untried = all - std::min(all, judged_cases());
    const std::uint64_t unknown =
        is_by_case_ && cases.unrecorded_failing > 0 ? cases.unrecorded : 0;
    if (2 * (untried + unknown) <= all) return {};
    const auto fatal = std::find_if(report_.causes.begin(), report_.causes.end(),
                                    [](const Cause& cause) { return is_unanswered(cause.kind); });
    const std::string start = fmt::format("{} of the {} cannot be compared with the baseline",
                                          count_text(untried + unknown), cases_text(all));
    if (fatal == report_.causes.end() || 2 * untried <= all)
      return start + ", which left them out. Write it anew with --json.";
    return fmt::format(
        "{}: its {} left them out. Have the glue skip the cases on which it does so{}, by "
        "returning "
        "CLIPCHECK_SKIP in C, or \"skip\" elsewhere. Then write the baseline anew with --json.",
        start, fatal->kind == Kind::hang ? "hangs" : "crashes",
        fatal->when.empty() ? "" : " (when " + fatal->when + ")");
  }

  [[nodiscard]] bool has_same_shards() const {
    return report_.cases.shard_count == baseline_.cases.shard_count &&
           report_.cases.shards == baseline_.cases.shards;
  }

  const Report& report_;
  const Report& baseline_;
  Grade require_;
  const Subject* subject_;
  Source rows_;
  RateComparison rates_{report_, baseline_, require_};
  SinceBaseline since_;
  bool has_same_cases_ = false;
  bool is_same_run_ = false;  ///< Both also judged as many.
  bool is_by_case_ = false;   ///< The baseline would have the grade of any case that it tried.
};

}  // namespace

void require_comparable(const Report& report, const Report& baseline) {
  if (setting_of(report) == setting_of(baseline)) return;
  fail("the baseline is of {}, but this run is of {}. Write a new one with --json",
       setting_of(baseline), setting_of(report));
}

SinceBaseline since_baseline(const Report& report, const Report& baseline, Grade require,
                             const Subject* subject, const Source& rows) {
  require_comparable(report, baseline);
  return Comparer(report, baseline, require, subject, rows).run();
}

}  // namespace clipcheck
