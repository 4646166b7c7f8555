#include "base/text.hpp"

#include <fmt/format.h>

#include "report/entries.hpp"
#include "report/wording.hpp"

namespace clipcheck {
namespace {

std::string family_lines(const Tally& tally) {
  constexpr auto row = "{:<18}{:>12}{:>12}{:>12}\n";
  std::string text = fmt::format(row, "family", "cases", "faults", "rounding");
  for (const auto& [name, counts] : tally.families) {
    text += fmt::format(row, printable(name), count_text(counts.cases), count_text(counts.broken),
                        count_text(counts.rounding));
  }
  return text;
}

}  // namespace

std::string to_text(const Report& report, const Presentation& presentation) {
  std::string text = grade_line(report, presentation) + '\n';
  for (const std::string& line : opening(report, presentation))
    text += printable(line, true) + '\n';
  if (const auto entry = newly_failing_entry(presentation))
    text +=
        fmt::format("\n{}\n{}", heading(report, *entry), facts_text(report, presentation, *entry));
  std::string brief;
  for (const Entry& entry : entries_of(report)) {
    if (presentation.verbose ||
        grade_left(entry.kind) < std::max(presentation.require, Grade::approximate)) {
      text +=
          fmt::format("\n{}\n{}", heading(report, entry), facts_text(report, presentation, entry));
    } else {
      brief += heading(report, entry) + '\n';
    }
  }
  if (const std::string last = closing(report); !last.empty()) brief += printable(last) + '\n';
  if (!brief.empty()) text += '\n' + brief;
  if (!presentation.verbose) return text;
  text += '\n';
  for (const std::string& line : worst_errors(report)) text += line + '\n';
  return text + '\n' + family_lines(report.tally);
}

}  // namespace clipcheck
