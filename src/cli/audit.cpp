#include "audit/audit.hpp"

#include <cmath>

#include "audit/glue.hpp"
#include "audit/reach.hpp"
#include "audit/terms.hpp"
#include "audit/whole_audit.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/advice.hpp"
#include "cli/commands.hpp"
#include "cli/help.hpp"
#include "cli/outputs.hpp"
#include "explain/explain.hpp"
#include "repair/patch.hpp"

namespace clipcheck::cli {
namespace {

struct AuditCommand {
  RunOptions options{.jobs = usual_jobs()};
  Outputs outputs;
  std::uint64_t count = 0;
  const CLI::App* command = nullptr;
  std::optional<std::string> cases;
  bool no_corpus = false;
  Shard shard;
  bool repair = false;
  double repair_seconds = 60;
  std::uint64_t repair_edits = UINT64_MAX;
  std::string patch_path;

  void set_shard(const std::string& text) {
    const auto slash = text.find('/');
    if (slash == std::string::npos) fail("--shard needs I/N, such as 1/4, not {}", excerpt(text));
    shard.count = parse_count("N in --shard I/N", text.substr(slash + 1), 1, 1'000'000);
    shard.index = parse_count("I in --shard I/N", text.substr(0, slash), 1, shard.count);
  }

  /// A baseline's own cases can be compared one by one, so they are the default.
  void choose_generated(const Task& task, Selection& chosen) const {
    Selection usual{.generated = task.shape.default_count};
    const Report* baseline = outputs.baseline();
    if (baseline != nullptr && baseline->cases.file.empty() &&
        (baseline->fuzzing.campaigns.empty() || outputs.graded_baseline() != nullptr))
      usual = baseline->cases;
    chosen.generated = command->count("--count") > 0 ? count : usual.generated;
    chosen.seed = command->count("--seed") > 0 ? options.seed : usual.seed;
    chosen.corpus = !no_corpus && usual.corpus;
  }

  [[nodiscard]] AuditOptions options_of(const Report& report) const {
    return {*report.task, report.contract, static_cast<unsigned>(options.jobs),
            report.both_oracles};
  }

  void judge(const Source& source, const Subject& subject, Report& report) const {
    std::optional<Reach> reach;
    if (is_source_file(subject.options().name) && subject.tracing() != nullptr)
      reach.emplace(subject);
    Progress progress;
    Tally& tally = report.tally;
    AuditOptions shown = options_of(report);
    shown.progress = [&](const Tally& so_far) { progress.show(so_far); };
    tally = audit_subject(source, subject, shown,
                          [&] { return reach ? reach->start() : subject.start(); });
    // A case that ends the subject is not traced.
    if (reach && !tally.findings.contains(Kind::crash) && !tally.findings.contains(Kind::hang)) {
      report.unreached = reach->unreached();
    }
    if (tally.findings.contains(Kind::crash)) require_sound_glue(subject, report.contract, !repair);
  }

  /// `again` gives the cases that were judged.
  void add_causes(const std::function<Source()>& again, const Subject& subject, Report& report) {
    const Task& task = subject.task();
    Progress progress(repair ? 10 : 0);
    const auto fresh = [&] {
      return generated_source(task, report.contract,
                              {task.shape.default_count, ~report.cases.seed, false}, {});
    };
    const RepairOptions search{
        repair_seconds,
        repair_edits,
        {outputs.presentation.require, report.tally.case_grades, again, fresh},
        [&](const std::string& line) { progress.show(line); }};
    Explanation found = explain(report.tally.evidence, subject, report.contract, options.jobs,
                                repair ? std::optional(search) : std::nullopt);
    report.causes = std::move(found.causes);
    shrink_findings(report.tally, report.causes, subject, report.contract, options.jobs);
    report.notes.insert(report.notes.end(), found.remarks.begin(), found.remarks.end());
    if (repair && !report.causes.empty() && subject.tracing() == nullptr)
      report.notes.emplace_back("--repair needs source that can be traced, and there is none.");
    if (patch_path.empty()) return;
    const Patch patch = patch_of(found.repairs);
    write_atomically(patch_path, patch.text);
    if (patch.text.empty()) return;
    const bool is_here = patch.folder == std::filesystem::current_path();
    report.notes.push_back(
        "To make the repairs: " +
        (is_here ? shell_line(std::array<std::string, 3>{"git", "apply", patch_path})
                 : shell_line(std::array<std::string, 5>{"git", "-C", patch.folder, "apply",
                                                         std::filesystem::absolute(patch_path)})));
  }

  void add_advice(const Generation& generation, const Subject& subject, Report& report) {
    const Task& task = subject.task();
    const Rerun rerun = [&](const Contract& other) {
      return audit_subject(generated_source(task, other, generation, shard), subject,
                           {task, other, static_cast<unsigned>(options.jobs), false});
    };
    try_other_runs(report, rerun);
    try_fit(report, rerun);
    outputs.presentation.shapes_hint = try_shapes(report, rerun);
  }

  [[nodiscard]] Report started_report(const Subject& subject) const {
    Report report = blank_report(subject, options);
    outputs.check_baseline(report);
    report.cases.shard_count = shard.count;
    report.cases.shards = {shard.index};
    return report;
  }

  Report audit_file(Lines lines, const Subject& subject, Recording& recording) {
    Report report = started_report(subject);
    options.read.invalid = ReadOptions::Invalid::left_out;
    options.read.contract = options.contract;
    const auto file =
        read_cases(subject.task(), std::move(lines), options.read, options.contract.type);
    std::uint64_t fingerprint = 0;
    const Source source = file_source(*file, fingerprint, shard);
    judge(repair || outputs.baseline() != nullptr ? recording.of(source) : source, subject, report);
    if (const std::string invalid = file->left_out(); !invalid.empty()) {
      if (report.tally.judged() == 0 && shard.count == 1)
        fail("no case is left to judge. {}", invalid);
      report.notes.insert(report.notes.begin(), invalid);
    }
    add_causes([&] { return recording.replay(); }, subject, report);
    report.cases.file = file->lines().name();
    report.cases.fingerprint = fmt::format("{:016x}", fingerprint);
    return report;
  }

  Report audit_generated(const Subject& subject) {
    Report report = started_report(subject);
    const Task& task = subject.task();
    choose_generated(task, report.cases);
    const Generation generation{report.cases.generated, report.cases.seed, report.cases.corpus};
    const auto source = [&] { return generated_source(task, report.contract, generation, shard); };
    judge(source(), subject, report);
    const Report* baseline = outputs.graded_baseline();
    const bool has_its_cases = baseline != nullptr && baseline->cases.seed == generation.seed &&
                               baseline->cases.generated >= generation.count;
    try_left_out(report.tally, source, subject, options_of(report),
                 has_its_cases ? &baseline->tally.case_grades : nullptr);
    add_causes(source, subject, report);
    add_advice(generation, subject, report);
    return report;
  }

  /// If the subject has faults under its own terms, the report is of those. Otherwise it is of the
  /// terms that were asked for, and names the flags.
  Report audit_under(const FollowedTerms& terms, Subject& subject) {
    const Contract given = std::exchange(options.contract, terms.contract);
    subject.follow(options.contract);
    Report own = audit_generated(subject);
    const bool passes = own.tally.grade() != Grade::broken;
    std::optional<Fit> fit = passes ? Fit{{}, own.tally.grade()} : own.fit();
    if (!fit) {
      own.notes.insert(
          own.notes.begin(),
          fmt::format("It was judged with the flags {}, since {}. Add them to the command.",
                      shell_line(terms.flags), terms.evidence));
      return own;
    }
    subject.follow(options.contract = given);
    repair = false;
    Report report = audit_generated(subject);
    fit->flags.insert(fit->flags.begin(), terms.flags.begin(), terms.flags.end());
    if (report.tally.grade() == Grade::broken) {
      explain_by_terms(report, *fit);
    } else {
      report.notes.push_back(remark_on(terms));  // Its cases were too few to show that.
    }
    return report;
  }

  [[nodiscard]] int run() {
    const std::string cases_path = cases.value_or("-") == "-" ? "" : *cases;
    outputs.check({cases_path, options.subject.name, patch_path});
    if (!patch_path.empty()) {
      repair = true;
      require_writable(patch_path);
      if (language_of(patch_path) != nullptr ||
          (!cases_path.empty() && same_file(patch_path, cases_path)))
        fail("--patch {} would overwrite a source or case file; name a new file, such as fix.patch",
             patch_path);
    }
    if (repair && !options.subject.lines)
      fail("--repair needs the lines that --no-lines leaves out");
    if (!cases && !options.read.window.empty())
      fail("a --window of four numbers is for the rows of --cases");
    std::optional<Lines> lines;
    if (cases) lines = Lines::from_path(*cases);
    Subject subject(options.subject, options.contract);
    const std::optional<FollowedTerms> terms = terms_followed_by(subject, options.contract);
    // A file, a baseline and the other shards are all of the terms that were asked for.
    const bool may_follow = terms && !lines && outputs.baseline() == nullptr && shard.count == 1;
    Recording recording;
    Report report = lines        ? audit_file(std::move(*lines), subject, recording)
                    : may_follow ? audit_under(*terms, subject)
                                 : audit_generated(subject);
    if (terms && !may_follow && report.tally.grade() == Grade::broken)
      report.notes.insert(report.notes.begin(), remark_on(*terms));
    return outputs.publish(report, &subject, recording.replay());
  }
};

}  // namespace

void add_audit(CLI::App& app, int& status) {
  const auto audit = std::make_shared<AuditCommand>();
  CLI::App& command =
      *app.add_subcommand("audit", "Grade a clipper on the corpus and on generated cases");
  add_run_options(command, audit->options);
  audit->command = &command;
  auto* count =
      add_count(command, "--count", audit->count, "How many cases to generate", 0, 1ULL << 60)
          ->default_str("");
  command.add_flag("--no-corpus", audit->no_corpus, "Judge only generated cases");
  command
      .add_option("--cases", audit->cases, "Judge this file's cases instead; - is standard input")
      ->type_name("FILE")
      ->excludes(count);
  add_decimal_option(command, audit->options.read.decimal_mark);
  command
      .add_option_function<std::string>(
          "--shard", [audit](const std::string& text) { audit->set_shard(text); },
          "Judge only part I of N; `merge` joins the reports")
      ->type_name("I/N");
  command.add_flag("--sanitize", audit->options.subject.sanitize,
                   "Compile a source file with ASan and UBSan, as `fuzz` does");
  command.add_flag("--repair", audit->repair,
                   "Try small changes in a copy, and show those that mend a cause");
  const CLI::Option* time =
      add_seconds(command, "--repair-time", audit->repair_seconds, "How long to look for repairs");
  const CLI::Option* edits =
      add_count(command, "--repair-edits", audit->repair_edits,
                "How many edits to try; there is then no default --repair-time", 1)
          ->default_str("");
  command
      .add_option("--patch", audit->patch_path,
                  "Write the repairs for `git apply`; implies --repair")
      ->type_name("FILE");
  audit->outputs.add_options(command);
  group_by_purpose(command);
  command.footer(R"(Examples:
  clipcheck audit ray-printed --html report.html
  clipcheck audit glue.c -p build --patch fix.patch
  clipcheck audit my_clipper.py --allow touch --baseline known.json
  clipcheck audit my_clipper.cpp --type f32 --flags '-Iinclude -lgeometry'
  clipcheck audit --exec ./my_clipper --task polygon --cases map.geojson --window 0,0,10,10)");
  command.callback([audit, time, edits, &status] {
    if (edits->count() > 0 && time->count() == 0) audit->repair_seconds = HUGE_VAL;
    status = audit->run();
  });
}

}  // namespace clipcheck::cli
