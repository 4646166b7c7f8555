#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/help.hpp"
#include "cli/options.hpp"
#include "geometries/clipping.hpp"
#include "geometries/content.hpp"
#include "task/text.hpp"

namespace clipcheck::cli {
namespace {

std::string tasks_with_geometry() {
  std::vector<std::string_view> names;
  for (const Task* task : all_tasks()) {
    if (toolkit_of(*task).geometry != nullptr) names.push_back(task->name);
  }
  return listed(names, "and");
}

struct ClipCommand {
  SubjectOptions subject{.lines = false};
  std::string path = "-";
  Contract contract;
  ReadOptions read;
  FeatureOptions features;

  struct Place {
    std::uint64_t line;
    bool continues;
  };
  std::vector<Rows> cases;
  std::vector<Place> places;
  std::size_t numbers = 0;
  Rows joined;  ///< The answers to the earlier parts of a geometry.

  [[nodiscard]] std::string text_of(const Task& task, const Rows& answer) const {
    if (!features.to) return answer_line(task, answer);
    return geometry_text(toolkit_of(task).geometry(answer, subject.name == "exact"), *features.to);
  }

  /// Whether the file's features are clipped whole. Otherwise the subject answers its cases.
  bool takes_features(Lines& lines) {
    const bool needs_them = features.tile > 0 || features.drops_empty;
    const bool is_asked = needs_them || features.to;
    const Task& task = task_named(subject.task);
    const bool is_on_paths = is_nested(task.reply) && toolkit_of(task).geometry != nullptr;
    if (subject.name != "exact" || contract.type != Type::f64 || contract.rule != Rule::closed ||
        !(subject.task.empty() || (is_on_paths && is_asked))) {
      if (needs_them)
        fail("--tile and --drop-empty do not go with another subject, task, type or rule");
      return false;
    }
    if (is_on_paths)
      features.only =
          task.reply == Form::rings ? Geometry::Type::polygon : Geometry::Type::line_string;
    if (needs_them) return true;
    const Content content = content_of(lines);
    return content == Content::features || (content == Content::either && is_asked);
  }

  /// Prints the answers to the cases read so far.
  void flush(const Task& task, Host& host, const std::string& file_name) {
    const auto batch = std::exchange(cases, {});
    const auto where = std::exchange(places, {});
    numbers = 0;
    CrashBudget one_failure{1};
    const auto replies = host.answer(batch, one_failure);
    std::string text;
    for (std::size_t i = 0; i < replies.size(); ++i) {
      const Reply& reply = replies[i];
      if (reply.status == Reply::Status::crashed || reply.status == Reply::Status::hung) {
        print(text);
        fail("{}:{}: the subject gave no answer on {}: it {}", file_name, where[i].line,
             abridged(case_line(task.shape, batch[i])), reply.detail);
      }
      const Rows* answer = &reply.answer;
      Rows ruled;
      if (contract.rule != Rule::closed || AnswerForm::of(contract) != AnswerForm{}) {
        ruled = right_answer(task, batch[i], contract);
        if (ruled != right_answer(task, batch[i], {contract.type})) answer = &ruled;
      }
      for (std::size_t r = 0; r < answer->size(); ++r) joined.add((*answer)[r]);
      if (where[i].continues) continue;
      text += reply.status == Reply::Status::skipped ? "skip" : text_of(task, joined);
      text += '\n';
      joined = {};
    }
    print(text);
  }

  void run() {
    if (subject.name.empty() && subject.command.empty()) subject.name = "exact";
    Lines lines = Lines::from_path(path);
    read.warn = print_warning;
    if (takes_features(lines)) return clip_features(std::move(lines), read, features);
    const std::string name = lines.name();
    // `exact` answers with separate pieces where it promises that they are valid.
    contract.promises.valid = task_named(subject.task).promises.valid;
    const Subject ready(subject, contract);
    const Task& task = ready.task();
    if (features.to && toolkit_of(task).geometry == nullptr)
      fail("--to is for the tasks whose answer is a geometry: {}", tasks_with_geometry());
    read.invalid = ReadOptions::Invalid::taken;
    const auto file = read_cases(task, std::move(lines), read, contract.type);
    const auto host = ready.start();
    try {
      while (auto input = file->next()) {
        numbers += input->values.size();
        cases.push_back(std::move(*input));
        places.push_back({file->line(), file->continues()});
        if (cases.size() == max_batch || numbers > 1 << 20 || !file->lines().ready())
          flush(task, *host, name);
      }
    } catch (const RunError&) {
      flush(task, *host, name);  // The rows before a bad one still get their answers.
      throw;
    }
    flush(task, *host, name);
  }
};

}  // namespace

void add_clip(CLI::App& app) {
  const auto clip = std::make_shared<ClipCommand>();
  CLI::App& command =
      *app.add_subcommand("clip", "Clip geometries, or answer cases as the line protocol does");
  command.add_option("FILE", clip->path, "Geometries or cases; standard input by default");
  command.add_option("--with", clip->subject.name, "The subject that answers; `exact` by default")
      ->type_name("SUBJECT");
  add_subject_options(command, clip->subject);
  add_type_option(command, clip->contract.type);
  add_choice(command, "--rule", clip->contract.rule, "Leave out the contacts that this rule drops");
  FeatureOptions& features = clip->features;
  command
      .add_option_function<std::string>(
          "--to", [&features](const std::string& name) { features.to = named<Notation>(name); },
          "Print each answer as a geometry; by default, a geometry as it was written")
      ->check(CLI::IsMember({"wkt", "geojson", "wkb"}));
  CLI::Option* tile =
      add_count(command, "--tile", features.tile,
                "Put the window on a vector tile's grid of N by N cells", 1, max_tile_size)
          ->default_str("");
  add_count(command, "--buffer", features.buffer, "Keep so many cells around the tile", 0,
            max_tile_size)
      ->needs(tile);
  command.add_flag("--drop-empty", features.drops_empty,
                   "Leave out the features of which nothing is visible");
  add_term_options(command, clip->contract);
  add_window_option(command, clip->read.window);
  add_decimal_option(command, clip->read.decimal_mark);
  group_by_purpose(command);
  command.footer(R"(Examples:
  echo '2 2 4 6  0 0 4 4' | clipcheck clip
  clipcheck clip cases.csv --with ray-printed
  clipcheck clip map.geojson --window 0,0,10,10
  clipcheck clip map.geojson --window 0,0,10,10 --tile 4096 --buffer 64 --drop-empty)");
  command.callback([clip] { clip->run(); });
}

}  // namespace clipcheck::cli
