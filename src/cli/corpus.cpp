#include "audit/corpus.hpp"

#include "base/error.hpp"
#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "report/report.hpp"

namespace clipcheck::cli {
namespace {

struct CorpusCommand {
  std::string source, target, origin, reason, task_name;
  ReadOptions read;
  Contract contract;

  [[nodiscard]] const Task& task() const { return task_named(task_name).under(contract); }

  /// Appends, so that the user's own comments and rows stay as they are.
  void add() const {
    std::string text = std::filesystem::exists(target) ? read_file(target) : corpus_head(task());
    std::vector<Rows> present;
    for (const CorpusEntry& entry : parse_corpus(task(), target, text))
      present.push_back(entry.input);
    require_own_layout(task(), target, text);
    const std::size_t before = present.size();
    if (!text.ends_with('\n')) text += '\n';
    const auto file = read_cases(task(), Lines::from_path(source), read, Type::f64);
    while (const auto c = file->next()) {
      const CorpusEntry entry{*c, origin.empty() ? file->field("origin") : origin,
                              reason.empty() ? file->field("reason") : reason};
      if (entry.origin.empty() || entry.reason.empty()) {
        fail("{}:{}: a corpus case needs an origin and a reason; pass --origin and --reason",
             file->lines().name(), file->line());
      }
      if (std::find(present.begin(), present.end(), *c) != present.end()) continue;
      present.push_back(*c);
      text += corpus_row(task(), entry);
    }
    write_atomically(target, text);
    print(fmt::format("added {} to {}, which now holds {}\n", present.size() - before, target,
                      present.size()));
  }

  void refresh() const {
    std::string text = read_file(target);
    for (const Task* each : tasks_of_corpus(target, text))
      text = refresh_corpus(*each, target, text);
    write_atomically(target, text);
  }

  void export_json() const {
    print(corpus_to_json(
        task(),
        source.empty() ? built_in_corpus(task()) : parse_corpus(task(), source, read_file(source)),
        contract));
  }
};

}  // namespace

void add_corpus(CLI::App& app) {
  const auto corpus = std::make_shared<CorpusCommand>();
  CLI::App& command = *app.add_subcommand("corpus", "Keep cases with their right answers");
  command.require_subcommand(1);

  CLI::App& add =
      *command.add_subcommand("add", "Add a file's cases, such as a campaign's findings");
  add.add_option("FILE", corpus->source, "A case file; - is standard input")->required();
  add.add_option("--to", corpus->target, "The corpus; created if missing")->required();
  add.add_option("--origin", corpus->origin, "Where the cases come from");
  add.add_option("--reason", corpus->reason, "Why they are kept");
  add_task_option(add, corpus->task_name);
  add_term_options(add, corpus->contract);
  add_window_option(add, corpus->read.window);
  add_decimal_option(add, corpus->read.decimal_mark);
  add.callback([corpus] { corpus->add(); });

  CLI::App& refresh = *command.add_subcommand("refresh", "Recompute a corpus's answers");
  refresh.add_option("CORPUS", corpus->target, "Rewritten in place")->required();
  refresh.callback([corpus] { corpus->refresh(); });

  CLI::App& json = *command.add_subcommand("export", "Print a corpus and its answers as JSON");
  json.add_option("CORPUS", corpus->source, "The built-in corpus by default");
  add_task_option(json, corpus->task_name);
  add_type_option(json, corpus->contract.type);
  add_term_options(json, corpus->contract);
  add_rule_option(json, corpus->contract.rule);
  json.callback([corpus] { corpus->export_json(); });

  command.footer(R"(Examples:
  clipcheck corpus add campaign/findings/phantom.csv --to regressions.csv
  clipcheck corpus export --type f32 > corpus.json)");
}

}  // namespace clipcheck::cli
