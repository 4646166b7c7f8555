#include "audit/audit.hpp"

#include <thread>

#include "audit/shrinker.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "shapes/segment/files/case_file.hpp"

namespace clipcheck::cli {
namespace {

struct AuditCommand {
  RunOptions options{.subject = {},
                     .contract = {},
                     .jobs = std::clamp(std::thread::hardware_concurrency(), 1U, 8U)};
  Outputs outputs;
  std::uint64_t count = 240'000;
  std::optional<std::string> cases;
  char decimal_mark = 0;
  Shard shard;

  void set_shard(const std::string& text) {
    const auto slash = text.find('/');
    if (slash == std::string::npos) fail("--shard needs I/N, such as 1/4, not {}", excerpt(text));
    shard.count = parse_count("N in --shard I/N", text.substr(slash + 1), 1, 1'000'000);
    shard.index = parse_count("I in --shard I/N", text.substr(0, slash), 1, shard.count);
  }

  [[nodiscard]] int run() const {
    const Contract& contract = options.contract;
    outputs.check({cases.value_or("-") == "-" ? "" : *cases, options.subject.name});
    std::optional<CaseFile> file;
    if (cases) file.emplace(Lines::from_path(*cases), contract.type, decimal_mark);
    const Subject subject(options.subject, contract.type);

    Report report = blank_report(subject, options);
    report.shard_count = shard.count;
    report.shards = {shard.index};
    {
      Progress progress;
      report.tally = run_audit(
          file ? file_source(*file, shard) : generated_source(contract, count, options.seed, shard),
          [&] { return subject.start(); },
          {contract, static_cast<unsigned>(options.jobs),
           report.both_oracles ? cgal_oracle : nullptr,
           [&](const Tally& tally) { progress.show(tally); }});
      for (auto& [kind, finding] : report.tally.findings) {
        finding.witness = shrink(finding.witness, kind, subject, contract);
      }
    }
    if (file) {
      report.cases_file = file->name();
      report.cases_fingerprint = fmt::format("{:016x}", file->fingerprint());
    } else {
      report.generated = count;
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
      add_count(command, "--count", audit->count, "How many cases to generate", 0, 1ULL << 60);
  command
      .add_option("--cases", audit->cases, "Judge this file's cases instead; - is standard input")
      ->type_name("FILE")
      ->excludes(count);
  add_decimal_option(command, audit->decimal_mark);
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
  clipcheck audit my_clipper.cpp --type f32 --flags '-Iinclude -lgeometry'
  clipcheck audit --exec 'python3 my_clipper.py' --rule open
  clipcheck audit liang-barsky --cases cases.csv --require exact)");
  command.callback([audit, &status] { status = audit->run(); });
}

}  // namespace clipcheck::cli
