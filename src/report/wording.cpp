#include "report/wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/text.hpp"
#include "report/entries.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

std::string size_text(const Entry& entry) {
  const Harm& harm = entry.witness.harm;
  if (harm.point.empty() || entry.kind == Kind::regrouped) return {};
  if (harm.size == 0) return " In the case below, that is a single point.";
  const Row window = entry.witness.input.window();
  const std::size_t axes = window.size() / 2;
  std::vector<double> sides;
  for (std::size_t axis = 0; axis < axes; ++axis)
    sides.push_back(window[axis + axes] - window[axis]);
  return fmt::format(" In the case below, the error is {:.2g} across, in a window of {:.3g}.",
                     harm.size, fmt::join(sides, " by "));
}

std::string untried(const Report& report) {
  if (!report.cases_file.empty() || report.contract.range == Range::full) {
    return "A grade speaks only of the cases tried.";
  }
  return report.contract.type == Type::i32
             ? "Coordinates beyond 16,384, where integers overflow, were not tried: --range full "
               "tries them."
             : "Coordinates above 1e9 or below 1e-9, where floats overflow and underflow, were not "
               "tried: --range full tries them.";
}

std::string breach_text(const Report& report, const Breach& breach) {
  const std::string example = abridged(case_line(report.task->shape, breach.example));
  if (breach.is_new)
    return fmt::format("New: {} in {}, such as {}", name_of(breach.kind), cases_text(breach.now),
                       example);
  return fmt::format("Grown: {}{}{}, from {} to {}, such as {}", name_of(breach.kind),
                     breach.when.empty() ? "" : " when ", breach.when, count_text(breach.before),
                     cases_text(breach.now), example);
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
      "rounding leaves a point just outside the window",
      "rounding turns a near miss into a hit, or the reverse",
      "its answer is close to the exact one, but not the nearest number",
      "it splits, joins, reorders or repeats pieces"};
  return meanings.at(static_cast<std::size_t>(kind));
}

std::string summary(const Report& report) {
  constexpr std::array meanings{
      "", "It errs only by rounding, but some points lie just outside the window.",
      "It errs only by rounding, and stays in the window.",
      "It gave the correctly rounded answer on every case tried."};
  const Grade grade = report.tally.grade();
  if (grade != Grade::broken) return meanings.at(static_cast<std::size_t>(grade));
  if (const auto fit = report.fit()) {
    return fmt::format("It is broken only by convention: with {} it is {}.", shell_line(fit->flags),
                       name_of(fit->grade));
  }
  const Entry gravest = entries_of(report).at(0);
  const Cause* cause = gravest.cause;
  return fmt::format("The gravest fault: {}{}.{}",
                     cause != nullptr && cause->condition.size() > 0
                         ? "when " + describe(cause->condition, report.task->shape.traits) + ", "
                         : "",
                     meaning(*report.task, gravest.kind), size_text(gravest));
}

std::vector<std::string> advice(const Report& report, const Presentation& presentation) {
  const Grade grade = report.tally.grade();
  const auto required = name_of(presentation.require);
  if (grade >= presentation.require)
    return {fmt::format("That passes --require {}. {}", required, untried(report))};
  if (presentation.passes(report)) {
    return {"That passes: the baseline has each of these faults, and none has grown. " +
            untried(report)};
  }
  if (presentation.breaches) {
    std::vector<std::string> lines{"That fails: it is worse than the baseline."};
    for (const Breach& breach : *presentation.breaches)
      lines.push_back(breach_text(report, breach));
    return lines;
  }
  constexpr std::array remedies{"Fix the first cause below, and run again.",
                                "Clamp each computed point to the window.",
                                "Only exact arithmetic, rounded once, avoids that."};
  return {fmt::format("That fails --require {}. {}", required,
                      report.fit() ? "If that is what it promises, add those flags."
                                   : remedies.at(static_cast<std::size_t>(grade)))};
}

std::string scope(const Report& report) {
  const Contract& contract = report.contract;
  std::string source = fmt::format("seed {}", report.seed);
  if (!report.cases_file.empty()) source = "from " + report.cases_file;
  if (!report.campaigns.empty()) source = fmt::format("{:.0f} s of fuzzing", report.seconds);
  const std::string flags = shell_line(flags_of(contract.conventions));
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
    const Grade grade = report.tally.grade_under(*named<Rule>(rule), report.contract);
    if (grade > best) flags.clear();
    if (grade >= best && grade > report.tally.grade())
      flags.push_back(fmt::format("--rule {}", rule));
    best = std::max(best, grade);
  }
  if (flags.empty()) return {};
  return fmt::format("Its border convention fits {}: the grade would then be {}.",
                     fmt::join(flags, " or "), name_of(best));
}

std::vector<std::string> remarks(const Report& report) {
  std::vector<std::string> lines;
  const Tally& tally = report.tally;
  if (std::string rule = rule_remark(report); !rule.empty()) lines.push_back(std::move(rule));
  const auto blames_right_answer = [](const auto& entry) {
    const Witness& witness = entry.second.witness;
    return !witness.expected.empty() && witness.actual == witness.expected;
  };
  if (std::any_of(tally.findings.begin(), tally.findings.end(), blames_right_answer)) {
    lines.emplace_back(
        "--tolerance is finer than the type's rounding at some magnitudes, so even the right "
        "answer fails there. Raise it, or leave it out.");
  }
  if (!report.unreached.empty()) lines.push_back(unreached_text(report.unreached));
  if (tally.left_out != 0) {
    lines.push_back(
        fmt::format("{} left out after repeated crashes or hangs in their family. Fix "
                    "those first, and run again.",
                    cases_text(tally.left_out)));
  }
  if (report.shard_count > 1) {
    lines.push_back(fmt::format("This covers only shard {} of {}. `merge` joins the shards.",
                                fmt::join(report.shards, ", "), report.shard_count));
  }
  if (!report.campaigns.empty() && !report.coverage) {
    lines.emplace_back(
        "The subject ran without coverage, so only the geometry guided the campaign. "
        "Fuzz its source file to get coverage.");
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
    if (remark != said) lines.push_back(std::move(remark));
  }
  return lines;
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
