#include "report/entries.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "report/wording.hpp"
#include "task/text.hpp"

namespace clipcheck {

std::vector<Entry> entries_of(const Report& report) {
  std::vector<Entry> entries;
  for (const Cause& cause : report.causes) {
    entries.push_back(
        {cause.kind, cause.count, cause.witness, cause.original, cause.origin, &cause});
  }
  for (const auto& [kind, finding] : report.tally.findings) {
    const auto is_of_kind = [kind = kind](const Cause& cause) { return cause.kind == kind; };
    if (std::any_of(report.causes.begin(), report.causes.end(), is_of_kind)) continue;
    entries.push_back(
        {kind, finding.count, finding.witness, finding.first, finding.origin, nullptr});
  }
  return entries;
}

std::string heading(const Report& report, const Entry& entry) {
  const bool has_condition = entry.cause != nullptr && entry.cause->condition.size() > 0;
  return fmt::format("{} ({}): {}", name_of(entry.kind), cases_text(entry.count),
                     has_condition
                         ? "when " + describe(entry.cause->condition, report.task->shape.traits)
                         : std::string(meaning(*report.task, entry.kind)));
}

std::string replay_command(const Report& report, const Presentation& presentation,
                           const Rows& input, Kind kind) {
  const Contract& contract = report.contract;
  std::vector<std::string> words{presentation.program, "audit"};
  words.insert(words.end(), report.subject_arguments.begin(), report.subject_arguments.end());
  const auto add = [&](const char* flag, std::string_view value, std::string_view usual) {
    if (value != usual) words.insert(words.end(), {flag, std::string(value)});
  };
  add("--task", report.task->name, toolkits()[0]->task.name);
  add("--type", name_of(contract.type), name_of(Type::f64));
  add("--rule", name_of(contract.rule), name_of(Rule::closed));
  add("--require", name_of(grade_denied(kind)), name_of(Grade::approximate));
  add("--tolerance", contract.tolerance ? fmt::to_string(*contract.tolerance) : "", "");
  for (std::string& flag : flags_of(contract.conventions)) words.push_back(std::move(flag));
  return fmt::format("echo '{}' | {} --cases -", case_line(report.task->shape, input),
                     shell_line(words));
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
  if (entry.cause != nullptr && entry.cause->condition.size() > 0)
    add("fault", std::string(meaning(task, entry.kind)));
  add(task.shape.key, abridged(shape_text(task.shape, witness.input)));
  add("window", format_numbers(witness.input.window()));
  add("expected", abridged(answer_line(task, witness.expected)));
  add("actual",
      entry.kind <= Kind::hang ? "no answer" : abridged(answer_line(task, witness.actual)));
  if (task.reply == Form::paths) add("wrong at", format_numbers(witness.harm.point));
  add("detail", witness.detail);
  if (entry.cause != nullptr && !entry.cause->lines.empty()) {
    const auto& lines = entry.cause->lines;
    std::vector<std::string> others;
    for (std::size_t i = 1; i < std::min<std::size_t>(lines.size(), 3); ++i) {
      others.push_back(lines[i].file == lines[0].file ? std::to_string(lines[i].line)
                                                      : place_of(lines[i]));
    }
    add("suspect",
        fmt::format("{}{}\n{}", place_of(lines[0]),
                    others.empty() ? "" : fmt::format(" (or {})", fmt::join(others, ", ")),
                    lines[0].text));
  }
  if (!report.cases_file.empty()) {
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
  for (const auto& [label, value] : facts_of(report, presentation, entry)) {
    text += fmt::format("  {:<9} {}\n", label,
                        fmt::join(split_words(printable(value, true), "\n"), "\n            "));
  }
  return text;
}

}  // namespace clipcheck
