#include "base/error.hpp"
#include "base/numbers.hpp"
#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "reference/truth.hpp"
#include "shapes/segment/files/case_file.hpp"

namespace clipcheck::cli {
namespace {

struct ClipCommand {
  SubjectOptions subject;
  std::string path = "-";
  Type type = Type::f64;
  Rule rule = Rule::closed;
  char decimal_mark = 0;

  std::vector<Case> cases;
  std::vector<std::uint64_t> lines;

  /// Prints the answers to the cases read so far.
  void flush(Host& host, const std::string& file_name) {
    const auto batch = std::exchange(cases, {});
    const auto places = std::exchange(lines, {});
    Allowance one_failure{1};
    const auto replies = host.answer(batch, one_failure);
    std::string text;
    for (std::size_t i = 0; i < replies.size(); ++i) {
      const Reply& reply = replies[i];
      if (reply.status == Reply::Status::crashed || reply.status == Reply::Status::hung) {
        print(text);
        fail("{}:{}: the subject gave no answer on {}: it {}", file_name, places[i],
             format_case(batch[i]), reply.detail);
      }
      Answer answer = reply.answer;
      if (rule != Rule::closed) {
        const Truth truth = rational_oracle(batch[i], type);
        if (right_answer(truth) != right_answer(truth, rule)) answer.reset();
      }
      text += (reply.status == Reply::Status::skipped ? "skip" : format_answer(answer)) + '\n';
    }
    print(text);
  }

  void run() {
    if (subject.name.empty() && subject.command.empty()) subject.name = "exact";
    CaseFile file(Lines::from_path(path), type, decimal_mark);
    const Subject ready(subject, type);
    const auto host = ready.start();
    try {
      while (const auto c = file.next()) {
        cases.push_back(*c);
        lines.push_back(file.line());
        if (cases.size() == max_batch || !file.ready()) flush(*host, file.name());
      }
    } catch (const RunError&) {
      flush(*host, file.name());  // The rows before a bad one still get their answers.
      throw;
    }
    flush(*host, file.name());
  }
};

}  // namespace

void add_clip(CLI::App& app) {
  const auto clip = std::make_shared<ClipCommand>();
  CLI::App& command =
      *app.add_subcommand("clip", "Print the answer to each case: four numbers or `none`");
  command.add_option("FILE", clip->path, "A case file; standard input by default");
  command.add_option("--with", clip->subject.name, "The subject that answers; `exact` by default")
      ->type_name("SUBJECT");
  add_subject_options(command, clip->subject);
  add_type_option(command, clip->type);
  add_choice(command, "--rule", clip->rule, "Print `none` for the contacts that this rule drops");
  add_decimal_option(command, clip->decimal_mark);
  command.footer(R"(Examples:
  echo '2 2 4 6  0 0 4 4' | clipcheck clip
  clipcheck clip cases.csv --with ray-printed)");
  command.callback([clip] { clip->run(); });
}

}  // namespace clipcheck::cli
