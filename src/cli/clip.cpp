#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/help.hpp"
#include "cli/options.hpp"
#include "task/text.hpp"

namespace clipcheck::cli {
namespace {

std::string tasks_with_geometry() {
  std::vector<std::string_view> names;
  for (const Toolkit* toolkit : toolkits()) {
    if (toolkit->geometry != nullptr) names.push_back(toolkit->task.name);
  }
  return listed(names, "and");
}

struct ClipCommand {
  SubjectOptions subject{.lines = false};
  std::string path = "-";
  Contract contract;
  ReadOptions read;
  std::optional<Notation> notation;

  struct Place {
    std::uint64_t line;
    bool continues;
  };
  std::vector<Rows> cases;
  std::vector<Place> places;
  std::size_t numbers = 0;
  Rows joined;  ///< The answers to the earlier parts of a geometry.

  /// Prints the answers to the cases read so far.
  void flush(const Task& task, Host& host, const std::string& file_name) {
    const auto batch = std::exchange(cases, {});
    const auto where = std::exchange(places, {});
    numbers = 0;
    Allowance one_failure{1};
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
      if (contract.rule != Rule::closed || Manner::of(contract) != Manner{}) {
        ruled = right_answer(task, batch[i], contract);
        if (ruled != right_answer(task, batch[i], {contract.type})) answer = &ruled;
      }
      for (std::size_t r = 0; r < answer->size(); ++r) joined.add((*answer)[r]);
      if (where[i].continues) continue;
      text += reply.status == Reply::Status::skipped ? "skip"
              : notation ? toolkit_of(task).geometry(joined, *notation, subject.name == "exact")
                         : answer_line(task, joined);
      text += '\n';
      joined = {};
    }
    print(text);
  }

  void run() {
    if (subject.name.empty() && subject.command.empty()) subject.name = "exact";
    Lines lines = Lines::from_path(path);
    const std::string name = lines.name();
    // `exact` answers with separate pieces where it promises that they are valid.
    contract.promises.valid = notation && task_named(subject.task).pledges.valid;
    const Subject ready(subject, contract);
    const Task& task = ready.task();
    if (notation && toolkit_of(task).geometry == nullptr)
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
      *app.add_subcommand("clip", "Print the answer to each case, as the line protocol has it");
  command.add_option("FILE", clip->path, "A case file; standard input by default");
  command.add_option("--with", clip->subject.name, "The subject that answers; `exact` by default")
      ->type_name("SUBJECT");
  add_subject_options(command, clip->subject);
  add_type_option(command, clip->contract.type);
  add_choice(command, "--rule", clip->contract.rule, "Leave out the contacts that this rule drops");
  command
      .add_option_function<std::string>(
          "--to",
          [clip](const std::string& name) {
            clip->notation = name == "wkt" ? Notation::wkt : Notation::geojson;
          },
          "Print each answer as a geometry")
      ->check(CLI::IsMember({"wkt", "geojson"}));
  add_ray_options(command, clip->contract.ray);
  add_window_option(command, clip->read.window);
  add_decimal_option(command, clip->read.decimal_mark);
  group_by_purpose(command);
  command.footer(R"(Examples:
  echo '2 2 4 6  0 0 4 4' | clipcheck clip
  clipcheck clip cases.csv --with ray-printed
  clipcheck clip map.geojson --task polygon --window 0,0,10,10 --to geojson)");
  command.callback([clip] { clip->run(); });
}

}  // namespace clipcheck::cli
