#include "audit/corpus.hpp"

#include "base/error.hpp"
#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "report/corpus_json.hpp"
#include "shapes/segment/files/case_file.hpp"

namespace clipcheck::cli {
namespace {

struct CorpusCommand {
  std::string source, target, origin, reason;
  char decimal_mark = 0;
  Contract contract;

  /// Appends, so that the user's own comments and rows stay as they are.
  void add() const {
    std::string text = std::filesystem::exists(target) ? read_file(target) : corpus_head();
    std::vector<Case> present;
    for (const CorpusEntry& entry : parse_corpus(target, text)) present.push_back(entry.input);
    require_own_layout(target, text);
    const std::size_t before = present.size();
    if (!text.ends_with('\n')) text += '\n';
    CaseFile file(Lines::from_path(source), Type::f64, decimal_mark);
    while (const auto c = file.next()) {
      const CorpusEntry entry{*c, origin.empty() ? file.field("origin") : origin,
                              reason.empty() ? file.field("reason") : reason};
      if (entry.origin.empty() || entry.reason.empty()) {
        fail("{}:{}: a corpus case needs an origin and a reason; pass --origin and --reason",
             file.name(), file.line());
      }
      if (std::find(present.begin(), present.end(), *c) != present.end()) continue;
      present.push_back(*c);
      text += corpus_row(entry);
    }
    write_atomically(target, text);
    print(fmt::format("added {} to {}, which now holds {}\n", present.size() - before, target,
                      present.size()));
  }

  void refresh() const { write_atomically(target, refresh_corpus(target, read_file(target))); }

  void export_json() const {
    print(corpus_to_json(
        source.empty() ? built_in_corpus() : parse_corpus(source, read_file(source)), contract));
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
  add_decimal_option(add, corpus->decimal_mark);
  add.callback([corpus] { corpus->add(); });

  CLI::App& refresh = *command.add_subcommand("refresh", "Recompute a corpus's answers");
  refresh.add_option("CORPUS", corpus->target, "Rewritten in place")->required();
  refresh.callback([corpus] { corpus->refresh(); });

  CLI::App& json = *command.add_subcommand("export", "Print a corpus and its answers as JSON");
  json.add_option("CORPUS", corpus->source, "The built-in corpus by default");
  add_type_option(json, corpus->contract.type);
  add_rule_option(json, corpus->contract.rule);
  json.callback([corpus] { corpus->export_json(); });

  command.footer(R"(Examples:
  clipcheck corpus add campaign/findings/phantom.csv --to regressions.csv
  clipcheck corpus export --type f32 > corpus.json)");
}

}  // namespace clipcheck::cli
