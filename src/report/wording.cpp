#include "report/wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/text.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

std::string size_text(const Task& task, const Entry& entry) {
  const Shape& shape = task.shape;
  const Harm& harm = entry.witness.harm;
  if (harm.point.empty() || entry.kind == Kind::regrouped || task.answers_an_area) return {};
  if (harm.size == 0) return " In the case below, that is a single point.";
  std::string scale;
  for (const Field& field : shape.fields) {
    if (const auto describe = field.role->describe_size)
      scale += ", in " + describe(field, numbers_in(shape.fields, field, entry.witness.input));
  }
  return fmt::format(" In the case below, the error is {:.2g} across{}.", harm.size, scale);
}

std::string untried(const Report& report) {
  if (!report.cases.file.empty() || report.contract.range == Range::full) {
    return "A grade speaks only of the cases tried.";
  }
  return report.contract.type == Type::i32
             ? "Coordinates beyond 16,384, where integers overflow, were not tried: --range full "
               "tries them."
             : "Coordinates above 1e9 or below 1e-9, where floats overflow and underflow, were not "
               "tried: --range full tries them.";
}

/// Of those that were not asked for. An older report knows nothing of them.
std::string promise_remark(const Report& report) {
  const auto& broken = report.tally.broken_promises;
  if (!broken || report.tally.grade() == Grade::broken) return {};
  std::array<std::vector<std::string_view>, 2> lists;
  for (const Promise& promise : all_promises) {
    if (report.task->promises.*promise.member && promise.unwatched.empty() &&
        !(report.contract.promises.*promise.member))
      lists.at((*broken).*promise.member ? 1 : 0).push_back(promise.name);
  }
  const auto& [kept, lost] = lists;
  if (kept.empty() && lost.empty()) return {};
  if (lost.empty())
    return fmt::format("On these cases it also kept --promise {}.", fmt::join(kept, ","));
  if (kept.empty()) return fmt::format("It would break --promise {}.", fmt::join(lost, ","));
  return fmt::format("On these cases it also kept --promise {}, but not {}.", fmt::join(kept, ","),
                     fmt::join(lost, " or "));
}

std::string unreached_text(const std::vector<SourceLine>& lines) {
  constexpr std::size_t most = 20;
  std::vector<std::string> places;
  for (std::size_t i = 0; i < std::min(lines.size(), most); ++i) {
    places.push_back(i > 0 && lines[i].file == lines[i - 1].file ? std::to_string(lines[i].line)
                                                                 : place_of(lines[i]));
  }
  return fmt::format(
      "No case reached {}{}, so the grade says nothing of that code.", fmt::join(places, ", "),
      lines.size() > most ? fmt::format(" and {} more lines", lines.size() - most) : "");
}

}  // namespace

std::string count_text(std::uint64_t count) { return fmt::to_string(fmt::group_digits(count)); }

std::string cases_text(std::uint64_t count) {
  return count_text(count) + (count == 1 ? " case" : " cases");
}

std::string place_of(const SourceLine& line) { return fmt::format("{}:{}", line.file, line.line); }

std::string_view meaning(const Task& task, Kind kind) {
  const std::array<std::string_view, names<Kind>.size()> meanings{
      "it dies or throws",
      "it does not return",
      "it returns NaN or infinity",
      task.phantom,
      task.lost,
      "its answer runs against the input's direction",
      "it splits, joins, reorders or repeats pieces",
      "a ring turns the other way than it did in the input",
      "a ring has no area, or doubles back on itself",
      "its rings overlap, cross or touch as those of a valid polygon may not",
      task.answers_an_area ? "rounding leaves its answer just below 0, or an IoU just above 1"
                           : "rounding leaves a point just outside the window",
      "rounding turns a near miss into a hit, or the reverse",
      "its answer is close to the exact one, but not the nearest number"};
  return meanings.at(static_cast<std::size_t>(kind));
}

std::string what_happened(const Report& report, const Entry& entry) {
  const bool is_placed = is_wrong_at_a_point(entry.kind) || breaks_a_promise(entry.kind);
  const std::string told = is_placed ? report.task->describe_fault(entry.kind, entry.witness) : "";
  return told.empty() ? std::string(meaning(*report.task, entry.kind)) : told;
}

std::string when_of(const Report& report, const Entry& entry) {
  if (entry.cause == nullptr || entry.cause->when.empty()) return {};
  const std::string& when = entry.cause->when;
  // "the segment misses the window" is in "it accepts a segment that misses the window".
  const std::string predicate = when.substr(when.find(' ', when.find(' ') + 1) + 1);
  return what_happened(report, entry).ends_with("that " + predicate) ? "" : when;
}

std::string sentence_on(const Report& report, const Entry& entry) {
  const std::string when = when_of(report, entry);
  return (when.empty() ? "" : "when " + when + ", ") + what_happened(report, entry);
}

std::string summary(const Report& report) {
  const bool is_area = report.task->answers_an_area;
  const std::array meanings{
      "",
      is_area ? "It errs only by rounding, but some answers are just below 0, or an IoU above 1."
              : "It errs only by rounding, but some points lie just outside the window.",
      is_area ? "It errs only by rounding." : "It errs only by rounding, and stays in the window.",
      "It gave the correctly rounded answer on every case tried."};
  const Grade grade = report.tally.grade();
  if (grade != Grade::broken) return meanings.at(static_cast<std::size_t>(grade));
  const std::vector<Entry> entries = entries_of(report);
  const Entry& gravest = entries.at(0);
  const std::string sentence = sentence_on(report, gravest);
  const bool is_slip = gravest.cause != nullptr && gravest.cause->is_slip;
  const std::string slip =
      fmt::format("A likely slip: {}, though not on every side or in both directions.", sentence);
  if (const auto fit = report.fit()) {
    return fmt::format(
        "{}: with {} it is {}.",
        is_slip ? slip + " A convention would hide that" : "It is broken only by convention",
        shell_line(fit->flags), name_of(fit->grade));
  }
  return is_slip
             ? slip
             : fmt::format("The gravest fault: {}.{}", sentence, size_text(*report.task, gravest));
}

std::vector<std::string> advice(const Report& report, const Presentation& presentation) {
  const Grade grade = report.tally.grade();
  const auto required = name_of(presentation.require);
  constexpr std::array remedies{
      "Fix the first cause below, and run again. The manual's docs/fixing.md has the common "
      "faults.",
      "The answers that lie outside are shown below.",
      "The cases that are not exact are shown below."};
  const auto fit = report.fit();
  const bool is_convention = fit && fit->grade >= presentation.require &&
                             (report.causes.empty() || !report.causes[0].is_slip);
  std::vector<std::string> lines{
      !presentation.why_undecided.empty() ? "That is no pass, since " + presentation.why_undecided
      : presentation.baseline && presentation.fails(report)
          ? "That fails: it is worse than the baseline."
      : grade >= presentation.require
          ? fmt::format("That passes --require {}. {}", required, untried(report))
      : presentation.baseline
          ? "That passes: no case that was compared is worse than in the baseline. " +
                untried(report)
          : fmt::format("That fails --require {}. {}", required,
                        is_convention ? "If that is what it promises, add those flags."
                                      : remedies.at(static_cast<std::size_t>(grade)))};
  if (!presentation.shapes_hint.empty()) lines.push_back(presentation.shapes_hint);
  if (presentation.baseline) {
    for (std::string& line : comparison_lines(report, *presentation.baseline))
      lines.push_back(std::move(line));
  }
  return lines;
}

std::string scope(const Report& report) {
  const Contract& contract = report.contract;
  std::string source = fmt::format("seed {}", report.cases.seed);
  if (!report.cases.file.empty()) source = "from " + report.cases.file;
  if (!report.fuzzing.campaigns.empty())
    source = fmt::format("{:.0f} s of fuzzing", report.fuzzing.seconds);
  const std::string flags = shell_line(flags_of(contract));
  return fmt::format("{} judged, {} skipped ({}; task {}, type {}, rule {}, range {}{}{})",
                     cases_text(report.tally.judged()), count_text(report.tally.skipped), source,
                     report.task->name, name_of(contract.type), name_of(contract.rule),
                     name_of(contract.range),
                     contract.tolerance ? fmt::format(", tolerance {}", *contract.tolerance) : "",
                     flags.empty() ? "" : ", " + flags);
}

std::string rule_remark(const Report& report) {
  Grade best = report.tally.grade();
  std::vector<std::string> flags;
  for (const std::string_view rule : names<Rule>) {
    const Grade grade =
        report.tally.grade_under(*named<Rule>(rule), report.contract, report.task->shape);
    if (grade > best) flags.clear();
    if (grade >= best && grade > report.tally.grade())
      flags.push_back(fmt::format("--rule {}", rule));
    best = std::max(best, grade);
  }
  if (flags.empty()) return {};
  return fmt::format("Its border convention fits {}: the grade would then be {}.",
                     fmt::join(flags, " or "), name_of(best));
}

std::vector<std::string> limits_of_promises(const Report& report) {
  const Promises& made = report.contract.promises;
  std::vector<std::string> others;
  for (const Promise& promise : all_promises) {
    if (!promise.unwatched.empty() && report.task->promises.*promise.member &&
        !(made.*promise.member))
      others.push_back(fmt::format("--promise {} {}", promise.name, promise.unwatched));
  }
  std::vector<std::string> lines;
  if (!others.empty()) lines.push_back(fmt::format("Not checked: {}.", fmt::join(others, "; ")));
  const Promises of_form{made.orientation, made.no_spikes && !made.strictly_valid,
                         made.valid && !made.strictly_valid};
  if (made.any_input && of_form != Promises{}) {
    lines.push_back(fmt::format("--promise {} was judged on the valid inputs only.",
                                fmt::join(names_of(of_form), ",")));
  }
  return lines;
}

std::vector<std::string> remarks(const Report& report) {
  std::vector<std::string> lines;
  const Tally& tally = report.tally;
  if (std::string rule = rule_remark(report); !rule.empty()) lines.push_back(std::move(rule));
  const auto blames_right_answer = [](const auto& entry) {
    const Witness& witness = entry.second.witness;
    return !witness.expected.empty() && witness.actual == witness.expected;
  };
  if (report.contract.tolerance &&
      std::any_of(tally.findings.begin(), tally.findings.end(), blames_right_answer)) {
    lines.emplace_back(
        "--tolerance is finer than the type's rounding at some magnitudes, so even the right "
        "answer fails there. Raise it, or leave it out.");
  }
  if (std::string promises = promise_remark(report); !promises.empty())
    lines.push_back(std::move(promises));
  for (const std::string& other : report.subject.other_tasks) {
    lines.push_back(fmt::format(
        "It also has the task {0}, which was left out: audit that with --task {0}.", other));
  }
  lines.insert(lines.end(), report.notes.begin(), report.notes.end());
  if (!report.unreached.empty()) lines.push_back(unreached_text(report.unreached));
  if (tally.left_out != 0) {
    lines.push_back(
        fmt::format("{} left out after repeated crashes or hangs in their family. Fix "
                    "those first, and run again.",
                    cases_text(tally.left_out)));
  }
  if (tally.too_slow.count != 0) {
    lines.push_back(
        fmt::format("It is slow: {} of {} vertices or more went unjudged, since it ran out of "
                    "--timeout at that size. "
                    "It does return on smaller ones.",
                    cases_text(tally.too_slow.count), count_text(tally.too_slow.least_vertices)));
  }
  if (report.cases.shard_count > 1) {
    lines.push_back(fmt::format("This covers only shard {} of {}. `merge` joins the shards.",
                                fmt::join(report.cases.shards, ", "), report.cases.shard_count));
  }
  if (!report.fuzzing.campaigns.empty() && !report.fuzzing.coverage) {
    lines.push_back(fmt::format(
        "The subject ran without coverage, so only the geometry guided the campaign. {}",
        is_script(report.subject.language) ? "Only C and C++ give coverage."
                                           : "Fuzz its source file to get coverage."));
  }
  if (!report.both_oracles) {
    lines.emplace_back("The rational oracle judged alone; CGAL confirmed each witness.");
  }
  return lines;
}

std::vector<std::string> opening(const Report& report, const Presentation& presentation) {
  std::vector<std::string> lines = advice(report, presentation);
  lines.insert(lines.begin(), summary(report));
  lines.push_back(scope(report));
  const std::string said = report.fit() ? rule_remark(report) : "";
  for (std::string& remark : remarks(report)) {
    if (remark != said && remark != closing(report)) lines.push_back(std::move(remark));
  }
  return lines;
}

std::string closing(const Report& report) {
  return report.unreached.empty() ? "" : unreached_text(report.unreached);
}

std::vector<std::string> worst_errors(const Report& report) {
  std::vector<std::string> lines;
  for (const auto& [target, worst] : {std::pair("the segment", report.tally.to_segment),
                                      std::pair("the exact end", report.tally.to_end)}) {
    if (worst.units == 0) continue;
    const std::string units =
        report.contract.type == Type::i32
            ? ""
            : fmt::format(" ({:.3g} rounding steps of the largest coordinate)", worst.units);
    const std::string distance =
        worst.distance == 0 ? "less than a subnormal" : fmt::format("{:.3g}", worst.distance);
    lines.push_back(fmt::format("Worst distance to {}: {}{}, on {}", target, distance, units,
                                case_line(report.task->shape, worst.input)));
  }
  return lines;
}

}  // namespace clipcheck
