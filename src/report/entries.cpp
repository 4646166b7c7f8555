#include "report/entries.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "languages/regression.hpp"
#include "report/wording.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

std::string near_pass_text(const Shape& shape, const Cause& cause) {
  const NearPass& near = *cause.near_pass;
  std::string text =
      (near.how.starts_with("with") ? "it passes " : "it passes when the case is ") + near.how;
  for (const Field& field : shape.fields) {
    text += fmt::format("{}{} {}", &field == shape.fields.data() ? "\n" : ", ", field.name,
                        abridged(field_text(shape, field, near.input)));
  }
  const auto is_parting = [](const Step& step) { return step.why == Step::Why::parts; };
  if (near.parting && std::none_of(cause.steps.begin(), cause.steps.end(), is_parting))
    text += fmt::format("\nthe two runs part at {}", place_of(*near.parting));
  return text;
}

std::string suspect_text(const Suspect& suspect) {
  return fmt::format("{}  {}\n{} by {} traced failing {} and by {} of {} passing ones",
                     place_of(suspect.line), suspect.line.text,
                     suspect.is_of_a_branch ? "one way through it is taken" : "run",
                     suspect.failing == 1 ? "the one" : "all " + count_text(suspect.failing),
                     suspect.failing == 1 ? "case" : "cases", count_text(suspect.passing),
                     count_text(suspect.passing_traced));
}

/// A cause may hold several faults. So each of its kinds gets a case, unless an earlier cause has
/// that kind too, or a cause's own witness is of it.
std::string other_kinds_text(const Report& report, const Cause& cause) {
  std::vector<std::string> lines;
  for (const Kind kind : cause.kinds) {
    const auto finding = report.tally.findings.find(kind);
    const bool is_shown =
        std::any_of(report.causes.begin(), report.causes.end(), [&](const Cause& other) {
          return other.kind == kind ||
                 (&other < &cause && std::count(other.kinds.begin(), other.kinds.end(), kind) != 0);
        });
    if (is_shown || finding == report.tally.findings.end()) continue;
    lines.push_back(
        fmt::format("{} on {}", name_of(kind),
                    abridged(case_line(report.task->shape, finding->second.witness.input))));
  }
  return fmt::format("{}", fmt::join(lines, "\n"));
}

std::string repair_text(const Repair& repair, bool is_lead) {
  const auto bare = [](const std::string& line) {
    return abridged(line.substr(std::min(line.find_first_not_of(" \t"), line.size())));
  };
  std::string text;
  for (const LineChange& change : repair.changes)
    text += fmt::format("{}:{}\n- {}\n+ {}\n", change.file, change.line, bare(change.before),
                        bare(change.after));
  if (const auto& effect = repair.effect) {
    text += fmt::format("It mends {}. Newly failing: {}. Still failing: {}. Rounded worse: {}.\n",
                        cases_text(effect->mended), count_text(effect->newly_failing),
                        count_text(effect->still_failing), count_text(effect->rounded_worse));
  }
  if (!repair.caveat.empty()) text += repair.caveat + '\n';
  if (!is_lead) return text + fmt::format("Checked on {}; that is no proof.", repair.checked);
  return text + (repair.effect && repair.effect->newly_failing > 0
                     ? "Those that newly fail may be of another fault, which this one hid. It is "
                       "not in the patch."
                     : "So it is not in the patch.");
}

}  // namespace

std::vector<Entry> entries_of(const Report& report) {
  std::vector<Entry> entries;
  for (const Cause& cause : report.causes) {
    entries.push_back(
        {cause.kind, cause.count, cause.witness, cause.original, cause.origin, &cause});
  }
  for (const auto& [kind, finding] : report.tally.findings) {
    const auto is_of_kind = [kind = kind](const Cause& cause) {
      return std::count(cause.kinds.begin(), cause.kinds.end(), kind) != 0;
    };
    if (std::any_of(report.causes.begin(), report.causes.end(), is_of_kind)) continue;
    entries.push_back(
        {kind, finding.count, finding.witness, finding.first, finding.origin, nullptr});
  }
  return entries;
}

std::optional<Entry> newly_failing_entry(const Presentation& presentation) {
  if (!presentation.baseline || !presentation.baseline->newly_failing) return std::nullopt;
  const auto& [kind, finding] = *presentation.baseline->newly_failing;
  return Entry{kind, finding.count, finding.witness, finding.first, finding.origin, nullptr, true};
}

std::string heading(const Report& report, const Entry& entry) {
  if (entry.is_newly_failing) {
    return fmt::format("newly failing ({}): on this one, {}", cases_text(entry.count),
                       what_happened(report, entry));
  }
  std::vector<std::string_view> kinds{name_of(entry.kind)};
  for (const Kind kind : entry.cause != nullptr ? entry.cause->kinds : std::vector<Kind>{}) {
    if (kind != entry.kind) kinds.push_back(name_of(kind));
  }
  const std::string when = when_of(report, entry);
  return fmt::format("{} ({}){}", fmt::join(kinds, ", "), cases_text(entry.count),
                     !when.empty() ? ": when " + when
                     : entry.cause == nullptr
                         ? ": " + std::string(meaning(*report.task, entry.kind))
                         : "");
}

std::string replay_command(const Report& report, const Presentation& presentation,
                           const Rows& input, Kind kind) {
  const Contract& contract = report.contract;
  std::vector<std::string> words{presentation.program, "audit"};
  words.insert(words.end(), report.subject.arguments.begin(), report.subject.arguments.end());
  const auto add = [&](const char* flag, std::string_view value, std::string_view usual) {
    if (value != usual) words.insert(words.end(), {flag, std::string(value)});
  };
  add("--task", report.task->name, default_task().name);
  add("--type", name_of(contract.type), name_of(Type::f64));
  add("--rule", name_of(contract.rule), name_of(Rule::closed));
  add("--require", name_of(grade_denied(kind)), name_of(Grade::approximate));
  add("--tolerance", contract.tolerance ? fmt::to_string(*contract.tolerance) : "", "");
  for (std::string& flag : flags_of(contract)) words.push_back(std::move(flag));
  if (!report.subject.interpreter.empty())
    words.insert(words.begin(), {"env", report.subject.interpreter});
  return fmt::format("echo '{}' | {} --cases -", case_line(report.task->shape, input),
                     shell_line(words));
}

std::string regression_test(const Report& report, const Presentation& presentation,
                            const Entry& entry) {
  if (entry.cause != nullptr && !entry.cause->test.empty()) return entry.cause->test;
  const SubjectFacts& subject = report.subject;
  Regression test{*report.task,
                  report.contract,
                  entry.kind,
                  entry.witness,
                  std::filesystem::path(subject.name).filename(),
                  subject.import};
  if (!subject.function.empty()) test.function = subject.function;
  if (entry.witness.input.values.size() > 1000) return {};
  const bool is_command = !subject.arguments.empty() && subject.arguments[0] == "--exec";
  const Language& language =
      subject.language != nullptr ? *subject.language : language_of_libraries();
  const std::string text = is_command ? "" : language.regression_test(test);
  return text.empty() ? replay_command(report, presentation, entry.witness.input, entry.kind) + '\n'
                      : text;
}

std::vector<std::pair<std::string, std::string>> facts_of(const Report& report,
                                                          const Presentation& presentation,
                                                          const Entry& entry) {
  const Task& task = *report.task;
  const Witness& witness = entry.witness;
  std::vector<std::pair<std::string, std::string>> facts;
  const auto add = [&](std::string_view label, std::string value) {
    if (!value.empty()) facts.emplace_back(label, std::move(value));
  };
  if (entry.cause != nullptr) add("fault", what_happened(report, entry));
  if (entry.cause != nullptr && entry.cause->is_slip) add("slip", std::string(slip_text));
  if (entry.cause != nullptr && !entry.cause->flags.empty())
    add("flags", shell_line(entry.cause->flags) + " would excuse these cases");
  for (const Field& field : task.shape.fields)
    add(field.name, abridged(field_text(task.shape, field, witness.input)));
  add("expected", abridged(answer_line(task, witness.expected)));
  add("actual",
      is_unanswered(entry.kind) ? "no answer" : abridged(answer_line(task, witness.actual)));
  if (is_nested(task.reply)) add("wrong at", format_numbers(witness.harm.point));
  add("detail", witness.detail);
  if (const Cause* cause = entry.cause) {
    if (cause->near_pass) add("near pass", near_pass_text(task.shape, *cause));
    add("steps", cause->why_no_steps.empty() ? steps_text(cause->steps)
                                             : "none, since " + cause->why_no_steps);
    if (cause->repair) add("repair", repair_text(*cause->repair, false));
    if (cause->lead) add("lead", repair_text(*cause->lead, true));
    for (const Suspect& suspect : cause->lines) {
      if (suspect.failing != 0) add("suspect", suspect_text(suspect));
    }
    add("also", other_kinds_text(report, *cause));
  }
  if (!report.cases.file.empty()) {
    add("your row",
        fmt::format("{}: {}", entry.origin, abridged(case_line(task.shape, entry.original))));
  } else if (presentation.verbose) {
    add("found in", entry.origin);
  }
  const std::string replay = replay_command(report, presentation, witness.input, entry.kind);
  add("replay", abridged(replay) == replay ? replay : "too long to show; --json has it");
  return facts;
}

std::string facts_text(const Report& report, const Presentation& presentation, const Entry& entry) {
  std::string text;
  auto facts = facts_of(report, presentation, entry);
  if (presentation.trace && entry.cause != nullptr && !entry.cause->trace.empty())
    facts.emplace_back("trace", trace_text(entry.cause->trace));
  for (const auto& [label, value] : facts) {
    text += fmt::format("  {:<9} {}\n", label,
                        fmt::join(split_words(printable(value, true), "\n"), "\n            "));
  }
  return text;
}

}  // namespace clipcheck
