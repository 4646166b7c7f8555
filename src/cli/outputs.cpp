#include "cli/outputs.hpp"

#include <unistd.h>

#include "base/error.hpp"
#include "base/installation.hpp"
#include "baseline/baseline.hpp"
#include "report/wording.hpp"

namespace clipcheck::cli {
namespace {

struct Format {
  const char* flag;
  const char* help;
  std::string (*write)(const Report&, const Presentation&);
};

constexpr std::array<Format, 3> formats{{
    {"--json", "Write the report as JSON; - is standard output", to_json},
    {"--junit", "Write the report as JUnit XML, for CI servers", to_junit},
    {"--html", "Write the report as one page with pictures", to_html},
}};

}  // namespace

void Outputs::add_options(CLI::App& command) {
  presentation.program = invoked_as();
  add_choice(command, "--require", presentation.require, "Exit with 1 below this grade");
  command
      .add_option("--baseline", baseline_path_,
                  "Fail only on cases that passed in this earlier --json report")
      ->type_name("FILE");
  command.add_flag("--verbose", presentation.verbose,
                   "Also print rounding witnesses, the worst errors and the families");
  command.add_flag("--trace", presentation.trace,
                   "Also give every comparison that each witness makes");
  for (std::size_t i = 0; i < formats.size(); ++i) {
    command.add_option(formats[i].flag, paths_[i], formats[i].help)->type_name("FILE");
  }
}

void Outputs::check(const std::vector<std::string>& inputs) {
  if (!baseline_path_.empty()) baseline_ = from_json(baseline_path_, read_file(baseline_path_));
  std::vector<std::string> taken = inputs;
  taken.push_back(baseline_path_);
  for (std::size_t i = 0; i < formats.size(); ++i) {
    if (paths_[i].empty()) continue;
    if (paths_[i] != "-") require_writable(paths_[i]);
    for (const std::string& other : taken) {
      if (other.empty() || !same_file(other, paths_[i])) continue;
      fail("{} {} would overwrite another file of this run; choose another name", formats[i].flag,
           paths_[i]);
    }
    taken.push_back(paths_[i]);
  }
}

void Outputs::check_baseline(const Report& blank) const {
  if (baseline_) require_comparable(blank, *baseline_);
}

int Outputs::publish(Report report, const Subject* subject, const Source& rows) {
  if (subject != nullptr && !subject->untraced().empty() && report.tally.grade() == Grade::broken) {
    report.notes.push_back("No lines are named, since tracing failed: " +
                           gist_of(subject->untraced()));
  }
  if (subject != nullptr && subject->program() != nullptr &&
      report.tally.grade() == Grade::broken) {
    for (const std::string& remark : subject->program()->sources.remarks())
      report.notes.push_back(remark);
  }
  if (baseline_)
    presentation.baseline = since_baseline(report, *baseline_, presentation.require, subject, rows);
  if (!presentation.fails(report)) {
    presentation.why_undecided = too_few_judged(report);
    if (presentation.why_undecided.empty() && baseline_)
      presentation.why_undecided = presentation.baseline->why_undecided;
  }
  const std::string hint = presentation.shapes_hint.empty() ? "" : " " + presentation.shapes_hint;
  if (report.tally.judged() == 0 && !presentation.fails(report))
    fail("{}{}", presentation.why_undecided, hint);
  // The files are written even if the text cannot be. A reader such as `head` may stop early.
  const bool has_text = std::find(paths_.begin(), paths_.end(), "-") == paths_.end();
  const bool is_lost =
      has_text && !write_all(STDOUT_FILENO, to_text(report, presentation)) && errno != EPIPE;
  const std::string why_lost = system_error();
  for (std::size_t i = 0; i < formats.size(); ++i) {
    if (paths_[i].empty()) continue;
    const std::string content = formats[i].write(report, presentation);
    paths_[i] == "-" ? print(content) : write_atomically(paths_[i], content);
  }
  if (is_lost) fail("cannot write to standard output: {}", why_lost);
  if (!presentation.why_undecided.empty()) fail("{}{}", presentation.why_undecided, hint);
  return presentation.fails(report) ? 1 : 0;
}

Report blank_report(const Subject& subject, const RunOptions& options) {
  Report report;
  report.task = &subject.task();
  report.subject.language = subject.language();
  report.version = version();
  report.subject.name = subject.name();
  report.subject.arguments = subject.arguments();
  report.subject.fingerprint = subject.fingerprint();
  report.subject.function = subject.options().function;
  report.subject.import = subject.import();
  report.subject.other_tasks = subject.other_tasks();
  if (is_script(subject.language())) {
    const char* variable = subject.language()->interpreter_variable;
    if (const char* chosen = std::getenv(variable); chosen != nullptr && *chosen != '\0')
      report.subject.interpreter = fmt::format("{}={}", variable, chosen);
  }
  report.contract = options.contract;
  report.notes = limits_of_promises(report);
  report.both_oracles = options.oracle == "both";
  report.cases.seed = options.seed;
  return report;
}

Progress::Progress(double log_seconds)
    : terminal_(isatty(STDERR_FILENO) != 0), interval_(terminal_ ? 0.1 : log_seconds) {}

Progress::~Progress() {
  if (terminal_) write_all(STDERR_FILENO, "\r\033[K");
}

void Progress::show(const Tally& tally, const std::string& prefix) {
  show(fmt::format("{}{} judged, {} so far", prefix, cases_text(tally.judged()),
                   name_of(tally.grade())));
}

void Progress::show(const std::string& line) {
  const auto now = std::chrono::steady_clock::now();
  if (interval_ == 0 || std::chrono::duration<double>(now - shown_).count() < interval_) return;
  shown_ = now;
  write_all(STDERR_FILENO, terminal_ ? "\r" + line + "\033[K" : line + "\n");
}

}  // namespace clipcheck::cli
