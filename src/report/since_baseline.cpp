
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "report/wording.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

std::string difference_text(const Report& report, const Difference& difference) {
  const std::string cause = fmt::format("{}{}{}", name_of(difference.kind),
                                        difference.when.empty() ? "" : " when ", difference.when);
  if (difference.change == Difference::Change::added) {
    return fmt::format("New: {}, in {}, such as {}", cause, cases_text(difference.now),
                       abridged(case_line(report.task->shape, difference.example)));
  }
  return fmt::format("Grown: {}, from {} to {}.",
                     difference.when.empty() ? cause : "faults when " + difference.when,
                     count_text(difference.before), cases_text(difference.now));
}

std::string counts_text(const SinceBaseline& since) {
  std::vector<std::string> parts;
  for (const auto& [kind, counts] : since.counts) {
    if (counts.first != counts.second)
      parts.push_back(fmt::format("{} from {} to {}", name_of(kind), count_text(counts.first),
                                  count_text(counts.second)));
  }
  return parts.empty() ? "" : fmt::format("Cases of each kind: {}.", fmt::join(parts, "; "));
}

std::string method_text(const SinceBaseline& since) {
  const auto passing =
      std::count_if(since.differences.begin(), since.differences.end(),
                    [](const Difference& one) { return one.change == Difference::Change::gone; });
  return fmt::format(
      "Not all could be compared case by case, since {}. So {} were compared{}.", since.why_rates,
      since.has_rates ? "the rates of failure" : "the kinds of finding and their conditions",
      since.replayed == 0 ? ""
                          : fmt::format(", and its witnesses replayed: {} of {} now pass", passing,
                                        since.replayed));
}

}  // namespace

std::vector<std::string> comparison_lines(const Report& report, const SinceBaseline& since) {
  std::vector<std::string> lines;
  const Comparison& cases = since.cases;
  if (cases.compared + cases.newly_skipped > 0) {
    lines.push_back(fmt::format(
        "Since the baseline: {} mended, {} newly failing, {} still failing, {} not compared.",
        cases_text(cases.mended), count_text(cases.newly_failing), count_text(cases.still_failing),
        count_text(since.not_compared)));
  }
  lines.push_back(counts_text(since));
  lines.push_back(since.newly_skipped);
  if (cases.newly_unanswered > 0)
    lines.push_back(fmt::format("In {}, a wrong answer has become a crash or a hang.",
                                cases_text(cases.newly_unanswered)));
  if (cases.unrecorded_failing > 0 && since.why_rates.empty()) {
    lines.push_back(
        fmt::format("It fails {} that the baseline did not try, of which it is not known whether "
                    "they failed before.",
                    cases_text(cases.unrecorded_failing)));
  }
  if (!since.newly_failing) {
    if (!since.why_rates.empty()) lines.push_back(method_text(since));
    for (const Difference& difference : since.differences) {
      if (difference.change != Difference::Change::gone)
        lines.push_back(difference_text(report, difference));
    }
  }
  std::erase(lines, "");
  return lines;
}

}  // namespace clipcheck
