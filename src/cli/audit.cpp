#include "audit/audit.hpp"

#include "audit/explain.hpp"
#include "audit/reach.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "languages/c/compile.hpp"

namespace clipcheck::cli {
namespace {

struct AuditCommand {
  RunOptions options{.jobs = usual_jobs()};
  Outputs outputs;
  std::uint64_t count = 0;
  const CLI::Option* count_option = nullptr;
  std::optional<std::string> cases;
  bool no_corpus = false;
  Shard shard;

  void set_shard(const std::string& text) {
    const auto slash = text.find('/');
    if (slash == std::string::npos) fail("--shard needs I/N, such as 1/4, not {}", excerpt(text));
    shard.count = parse_count("N in --shard I/N", text.substr(slash + 1), 1, 1'000'000);
    shard.index = parse_count("I in --shard I/N", text.substr(0, slash), 1, shard.count);
  }

  void judge(const Source& source, const Subject& subject, Report& report) const {
    const auto jobs = static_cast<unsigned>(options.jobs);
    std::optional<Reach> reach;
    if (is_source_file(subject.options().name) && subject.tracing() != nullptr)
      reach.emplace(subject);
    Progress progress;
    Tally& tally = report.tally;
    tally = run_audit(source, [&] { return reach ? reach->start() : subject.start(); },
                      {subject.task(), report.contract, jobs, report.both_oracles,
                       [&](const Tally& so_far) { progress.show(so_far); }});
    // A case that ends the subject is not traced.
    if (reach && !tally.findings.contains(Kind::crash) && !tally.findings.contains(Kind::hang)) {
      report.unreached = reach->unreached();
    }
    shrink_findings(tally, subject, report.contract, jobs);
    report.causes = explain(tally.evidence, subject, report.contract, jobs);
  }

  [[nodiscard]] int run() {
    outputs.check({cases.value_or("-") == "-" ? "" : *cases, options.subject.name});
    if (!cases && !options.read.window.empty())
      fail("a --window of four numbers is for the rows of --cases");
    std::optional<Lines> lines;
    if (cases) lines = Lines::from_path(*cases);
    const Subject subject(options.subject, options.contract.type);
    const Task& task = subject.task();

    Report report = blank_report(subject, options);
    outputs.check_baseline(report);
    report.shard_count = shard.count;
    report.shards = {shard.index};
    if (lines) {
      const auto file = read_cases(task, std::move(*lines), options.read, options.contract.type);
      std::uint64_t fingerprint = 0;
      judge(file_source(*file, fingerprint, shard), subject, report);
      report.cases_file = file->lines().name();
      report.cases_fingerprint = fmt::format("{:016x}", fingerprint);
    } else {
      report.generated = count_option->count() > 0 ? count : task.shape.default_count;
      report.corpus = !no_corpus;
      judge(generated_source(task, report.contract, {report.generated, report.seed, report.corpus},
                             shard),
            subject, report);
    }
    return outputs.publish(report);
  }
};

}  // namespace

void add_audit(CLI::App& app, int& status) {
  const auto audit = std::make_shared<AuditCommand>();
  CLI::App& command =
      *app.add_subcommand("audit", "Grade a clipper on the corpus and on generated cases");
  add_run_options(command, audit->options);
  auto* count =
      add_count(command, "--count", audit->count, "How many cases to generate", 0, 1ULL << 60)
          ->default_str("");
  audit->count_option = count;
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
  audit->outputs.add_options(command);
  command.footer(R"(Examples:
  clipcheck audit ray-printed --html report.html
  clipcheck audit my_clipper.py --allow touch --baseline known.json
  clipcheck audit my_clipper.cpp --type f32 --flags '-Iinclude -lgeometry'
  clipcheck audit --exec ./my_clipper --task polygon --cases map.geojson --window 0,0,10,10)");
  command.callback([audit, &status] { status = audit->run(); });
}

}  // namespace clipcheck::cli
