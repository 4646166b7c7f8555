// One test case for each kind of finding that the task has. Some servers keep only the first of two
// equal names, so each name says which run it is of.
#include <fmt/format.h>

#include "base/text.hpp"
#include "report/entries.hpp"
#include "report/wording.hpp"

namespace clipcheck {

std::string to_junit(const Report& report, const Presentation& presentation) {
  const Contract& contract = report.contract;
  const std::string run = fmt::format("{} {} {} {}", report.task->name, name_of(contract.type),
                                      name_of(contract.rule), name_of(contract.range));
  const std::string suite =
      escape_markup(fmt::format("clipcheck.{} ({})", printable(report.subject.name), run));
  std::string cases;
  int count = 0;
  int failures = 0;
  const auto add_case = [&](std::string_view name, const std::string& body) {
    ++count;
    cases +=
        fmt::format("    <testcase classname=\"{}\" name=\"{} ({})\" time=\"0\">{}</testcase>\n",
                    suite, name, run, body);
  };
  for (const Kind kind : report.task->kinds) {
    std::string body;
    for (const Entry& entry : entries_of(report)) {
      if (entry.kind == kind ||
          (entry.cause != nullptr &&
           std::count(entry.cause->kinds.begin(), entry.cause->kinds.end(), kind) != 0))
        body += heading(report, entry) + '\n' + facts_text(report, presentation, entry);
    }
    if (const auto found = report.tally.findings.find(kind); found != report.tally.findings.end()) {
      const std::string message =
          fmt::format("{}: {}", cases_text(found->second.count), meaning(*report.task, kind));
      failures += presentation.fails(kind) ? 1 : 0;
      body = presentation.fails(kind)
                 ? fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", name_of(kind),
                               escape_markup(message), escape_markup(body))
                 : fmt::format("<system-out>{}</system-out>", escape_markup(body));
    }
    add_case(name_of(kind), body);
  }
  // These two are about no kind of finding.
  const std::string skips = presentation.baseline ? presentation.baseline->newly_skipped : "";
  const bool is_undecided = !presentation.why_undecided.empty();
  if (!skips.empty())
    add_case("newly skipped", fmt::format(R"(<failure message="{}"/>)", escape_markup(skips)));
  if (is_undecided)
    add_case("undecided",
             fmt::format(R"(<error message="{}"/>)", escape_markup(presentation.why_undecided)));
  failures += skips.empty() ? 0 : 1;
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="clipcheck" tests="{1}" failures="{2}" errors="{8}">
  <testsuite name="{0}" tests="{1}" failures="{2}" errors="{8}" skipped="0" time="{3:.3f}">
    <properties>
      <property name="grade" value="{4}"/>
      <property name="require" value="{5}"/>
    </properties>
{6}    <system-out>{7}</system-out>
  </testsuite>
</testsuites>
)",
                     suite, count, failures, report.fuzzing.seconds, name_of(report.tally.grade()),
                     name_of(presentation.require), cases,
                     escape_markup(to_text(report, presentation)), is_undecided ? 1 : 0);
}

}  // namespace clipcheck
