// The result of an audit, a campaign or a merge. Each output format is a function of it.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "causes/causes.hpp"
#include "causes/tally.hpp"
#include "languages/language.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

/// A difference from a baseline. All but a witness that has gone fail the run.
struct Difference {
  enum class Change { added, grown, gone };

  Kind kind;
  Change change;
  std::string when;  ///< Empty if there is nothing to say.
  std::uint64_t before, now;
  Rows example;
};

struct SinceBaseline {
  Comparison cases;
  std::uint64_t not_compared = 0;
  std::string newly_skipped;  ///< What shows that it skips more. Empty if it does not.
  std::string
      why_undecided;  ///< Why too little could be compared for a pass. Empty if enough could.
  /// For each kind that fails the run, its cases in the baseline and now. Empty unless both runs
  /// had the same cases.
  std::map<Kind, std::pair<std::uint64_t, std::uint64_t>> counts;
  std::string why_rates;     ///< Why the cases alone did not settle it. Empty if they did.
  bool has_rates = true;     ///< Those of a campaign say nothing.
  std::size_t replayed = 0;  ///< Of the baseline's witnesses.
  std::vector<Difference> differences;
  std::optional<std::pair<Kind, Finding>> newly_failing;  ///< One of those cases, shrunk.

  [[nodiscard]] bool is_worse() const {
    return !newly_skipped.empty() ||
           std::any_of(differences.begin(), differences.end(), [](const Difference& one) {
             return one.change != Difference::Change::gone;
           });
  }
};

struct SubjectFacts {
  std::string name;
  std::vector<std::string> arguments;  ///< That name it on a command line.
  std::string fingerprint;
  const Language* language = nullptr;    ///< Null for a built-in, a library or a command.
  std::string function;                  ///< --function
  std::string import;                    ///< As in Definitions.
  std::string interpreter;               ///< Such as `PYTHON=python3.9`, if the user chose one.
  std::vector<std::string> other_tasks;  ///< That it has, and that were not audited.
};

/// Which cases a run takes. For a campaign, those whose grades it records for baselines.
struct Selection {
  std::uint64_t seed = 1;
  std::uint64_t generated = 0;   ///< --count
  bool corpus = true;            ///< The built-in corpus came with the generated cases.
  std::string file = {};         ///< --cases
  std::string fingerprint = {};  ///< Of that file's cases.
  std::uint64_t shard_count = 1;
  std::set<std::uint64_t> shards{1};
};

struct Fuzzing {
  std::set<std::string> campaigns;  ///< Their identifiers. Empty for an audit.
  double seconds = 0;
  bool coverage = false;  ///< The fuzzer saw inside the subject.
};

struct Report {
  std::string version;
  const Task* task = &default_task();
  Contract contract;
  bool both_oracles = true;  ///< On every case. Witnesses always have both.
  SubjectFacts subject;
  Selection cases;
  Fuzzing fuzzing;

  Tally tally;
  std::vector<Cause> causes;
  std::vector<SourceLine> unreached;
  std::vector<std::string> notes;  ///< Remarks that only the run itself could make.
  std::optional<Fit> rerun_fit;    ///< From a second run, under flags that change the cases or τ.
  bool is_fit_refuted = false;     ///< It was still `broken` in a second run with the tally's fit.

  [[nodiscard]] std::optional<Fit> fit() const {
    if (is_fit_refuted) return rerun_fit;
    return rerun_fit ? rerun_fit : tally.fit(contract, task->shape);
  }

  /// Whether more cases can be merged into it, for which its evidence must be kept.
  [[nodiscard]] bool is_partial() const {
    return cases.shard_count > 1 || !fuzzing.campaigns.empty();
  }
};

/// What a report's text depends on besides the run.
struct Presentation {
  Grade require = Grade::approximate;
  std::string program = "clipcheck";  ///< How replay commands start.
  bool verbose = false;
  bool trace = false;
  std::optional<SinceBaseline> baseline = std::nullopt;
  std::string shapes_hint = {};    ///< What a run with --shapes has given. May be empty.
  std::string why_undecided = {};  ///< Why a run that does not fail is no pass. Empty if it is one.

  /// Whether a finding of that kind fails the run.
  [[nodiscard]] bool fails(Kind kind) const {
    const auto is_beyond = [kind](const Difference& difference) {
      return difference.kind == kind && difference.change != Difference::Change::gone;
    };
    return grade_left(kind) < require &&
           (!baseline ||
            std::any_of(baseline->differences.begin(), baseline->differences.end(), is_beyond));
  }

  /// Whether a fault was found that fails the run.
  [[nodiscard]] bool fails(const Report& report) const {
    return baseline ? baseline->is_worse() : report.tally.grade() < require;
  }

  [[nodiscard]] bool passes(const Report& report) const {
    return !fails(report) && why_undecided.empty();
  }
};

/// Adds `other` to `report`. Fails, with the reason, if they do not belong together. It keeps the
/// longer list of causes.
void merge_reports(Report& report, const Report& other);

/// Shares the evidence out among the report's causes, without the subject.
void regroup_causes(Report& report);

std::string to_text(const Report& report, const Presentation& presentation);
std::string to_json(const Report& given, const Presentation& presentation);
std::string to_junit(const Report& report, const Presentation& presentation);
std::string to_html(const Report& report, const Presentation& presentation);

/// Fails, naming `name` and the field, unless `text` is a whole report.
Report from_json(const std::string& name, const std::string& text);

/// The entries that fit the contract's type, each with its right answer under the contract's rule.
std::string corpus_to_json(const Task& task, std::vector<CorpusEntry> entries,
                           const Contract& contract);

}  // namespace clipcheck
