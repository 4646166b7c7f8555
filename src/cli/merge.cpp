#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "explain/explain.hpp"

namespace clipcheck::cli {
namespace {

struct MergeCommand {
  std::vector<std::string> paths;
  SubjectOptions subject;
  Outputs outputs;

  /// A report is data, so nothing that it names is run, but for a built-in.
  void redraw_causes(Report& report) {
    const bool is_given = !subject.name.empty() || !subject.command.empty();
    if (report.tally.evidence.empty()) return;
    if (!is_given && find_builtin(report.subject.name) == nullptr) return regroup_causes(report);
    if (!is_given) subject.name = report.subject.name;
    subject.task = key_of(*report.task);
    subject.function = report.subject.function;
    const Subject ready(subject, report.contract);
    if (ready.fingerprint() != report.subject.fingerprint) {
      fail("{} is not the subject of these reports, or has changed since", excerpt(ready.name()));
    }
    report.causes = explain(report.tally.evidence, ready, report.contract, usual_jobs()).causes;
  }

  [[nodiscard]] int run() {
    outputs.check(paths);
    std::optional<Report> merged;
    for (std::filesystem::path path : paths) {
      if (is_directory(path)) path /= "report.json";
      const Report report = from_json(path, read_file(path));
      try {
        merged ? merge_reports(*merged, report) : void(merged = report);
      } catch (const RunError& error) {
        fail("{} does not belong with {}: {}", path.string(), paths[0], error.what());
      }
    }
    if (paths.size() > 1 || merged->causes.empty()) redraw_causes(*merged);
    return outputs.publish(*merged);
  }
};

}  // namespace

void add_merge(CLI::App& app, int& status) {
  const auto merge = std::make_shared<MergeCommand>();
  CLI::App& command = *app.add_subcommand("merge", "Join the reports of shards, or of campaigns");
  command.add_option("REPORT", merge->paths, "JSON reports or campaign folders")->required();
  command
      .add_option("--with", merge->subject.name,
                  "Their subject, to shrink each cause's witness as one whole run would")
      ->type_name("SUBJECT");
  add_host_options(command, merge->subject);
  merge->outputs.add_options(command);
  command.footer(R"(Examples:
  clipcheck merge shard-*.json --json all.json
  clipcheck merge report.json --html report.html)");
  command.callback([merge, &status] { status = merge->run(); });
}

}  // namespace clipcheck::cli
