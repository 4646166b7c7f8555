#include <fmt/format.h>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "report/entries.hpp"
#include "report/wording.hpp"

namespace clipcheck {

extern const char embedded_style[];

namespace {

std::string paragraphs(const std::vector<std::string>& lines) {
  std::string html;
  for (const std::string& line : lines) html += "<p>" + escape_markup(line) + "</p>\n";
  return html;
}

std::string folded(const std::string& summary, const std::string& text) {
  if (text.empty()) return {};
  return fmt::format("<details><summary>{}</summary><pre>{}</pre></details>", summary,
                     escape_markup(text));
}

std::string entry_section(const Report& report, const Presentation& presentation,
                          const Entry& entry, const std::string& anchor) {
  const Witness& witness = entry.witness;
  std::map<std::string, std::string> hex;
  if (const Fields fields = report.task->shape.fields; !is_nested(fields[0].form())) {
    hex = {{"expected", format_hex(witness.expected.all())},
           {"actual", format_hex(witness.actual.all())}};
    for (const Field& field : fields)
      hex[std::string(field.name)] = format_hex(numbers_in(fields, field, witness.input));
  }
  std::string facts;
  for (const auto& [label, value] : facts_of(report, presentation, entry)) {
    facts += fmt::format("<dt>{}</dt><dd>{}{}</dd>\n", label, escape_markup(value),
                         hex[label].empty() ? "" : "<br><small>" + hex[label] + "</small>");
  }
  const Toolkit& toolkit = toolkit_of(*report.task);
  std::string figures;
  for (const auto& [svg, caption] : toolkit.draw(*report.task, witness)) {
    figures += fmt::format("<figure>{}<figcaption>{}</figcaption></figure>\n", svg, caption);
  }
  if (const auto& near = entry.cause != nullptr ? entry.cause->near_pass : std::nullopt) {
    const Rows right = right_answer(*report.task, near->input, report.contract);
    for (const Picture& picture : toolkit.draw(*report.task, {near->input, right, right})) {
      figures += fmt::format(
          R"(<figure class="near">{}<figcaption>A near pass, {}.</figcaption></figure>)",
          picture.svg, escape_markup(near->how));
      break;
    }
  }
  const std::string test = regression_test(report, presentation, entry);
  return fmt::format(R"(<section id="{}"><h2>{}</h2>
<div class="finding">{}<dl>{}</dl></div>
<p class="legend">{}</p>
{}</section>
)",
                     anchor, escape_markup(heading(report, entry)), figures, facts,
                     figures.empty() ? "" : toolkit.shape.legend,
                     folded("A regression test to paste", test) +
                         folded("Every comparison that it makes on this case",
                                entry.cause == nullptr ? "" : trace_text(entry.cause->trace)));
}

std::string region_cell(const Counts& counts) {
  if (counts.cases == 0) return "<td></td>";
  const std::uint64_t shown = counts.broken != 0 ? counts.broken : counts.rounding;
  if (shown == 0) return "<td>·</td>";
  const double percent = 100 * static_cast<double>(shown) / static_cast<double>(counts.cases);
  const std::string share = percent < 1 ? "&lt;1%" : fmt::format("{:.0f}%", percent);
  return fmt::format(R"(<td class="{}" title="{} of {}">{}</td>)",
                     counts.broken != 0 ? "fault" : "rounding", count_text(shown),
                     cases_text(counts.cases), counts.broken != 0 ? share : "(" + share + ")");
}

std::string region_map(const Tally& tally) {
  if (std::all_of(tally.regions.begin(), tally.regions.end(),
                  [](const Counts& c) { return c.cases == 0; }))
    return {};
  constexpr std::array<std::pair<int, const char*>, 9> regions{{{6, "top left"},
                                                                {7, "top"},
                                                                {8, "top right"},
                                                                {3, "left"},
                                                                {4, "inside"},
                                                                {5, "right"},
                                                                {0, "bottom left"},
                                                                {1, "bottom"},
                                                                {2, "bottom right"}}};
  std::string head;
  std::string rows;
  for (const auto& [first, name] : regions) {
    head += fmt::format(R"(<th scope="col">{}</th>)", name);
    rows += fmt::format(R"(<tr><th scope="row">{}</th>)", name);
    for (const auto& second : regions)
      rows += region_cell(tally.regions.at(9 * first + second.first));
    rows += "</tr>\n";
  }
  return fmt::format(R"(<h2>Where the findings lie</h2>
<p>Rows are the region of end A, and columns that of end B. Bold: the share of cases with a fault. In
brackets: the share with rounding findings, where there is no fault. A dot: nothing found.</p>
<div class="scroll"><table class="map" id="regions"><thead><tr><th>A \ B</th>{}</tr></thead>
<tbody>{}</tbody></table></div>
)",
                     head, rows);
}

std::string family_table(const Tally& tally) {
  std::string rows;
  for (const auto& [name, counts] : tally.families) {
    rows += fmt::format(R"(<tr><th scope="row">{}</th><td>{}</td><td{}>{}</td><td>{}</td></tr>)",
                        escape_markup(name), count_text(counts.cases),
                        counts.broken != 0 ? R"( class="fault")" : "", count_text(counts.broken),
                        count_text(counts.rounding));
  }
  return fmt::format(R"(<h2>By family</h2>
<div class="scroll"><table id="families"><thead><tr><th scope="row">family</th><th>cases</th>
<th>faults</th><th>rounding</th></tr></thead><tbody>{}</tbody></table></div>
)",
                     rows);
}

}  // namespace

std::string to_html(const Report& report, const Presentation& presentation) {
  std::string body;
  std::map<Kind, int> shown;
  if (const auto entry = newly_failing_entry(presentation))
    body = entry_section(report, presentation, *entry, "newly-failing");
  for (const Entry& entry : entries_of(report)) {
    const int number = ++shown[entry.kind];
    const std::string kind(name_of(entry.kind));
    body += entry_section(report, presentation, entry,
                          number == 1 ? kind : fmt::format("{}-{}", kind, number));
  }
  if (const std::string last = closing(report); !last.empty()) body += paragraphs({last});
  if (const auto errors = worst_errors(report); !errors.empty()) {
    body += "<h2>Worst errors</h2>\n" + paragraphs(errors);
  }
  return fmt::format(
      R"(<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{0}</title>
<style>{1}</style></head><body>
<header class="{2}"><h1>{0}</h1>
{3}</header>
{4}{5}{6}<p><small>clipcheck {7}</small></p></body></html>
)",
      escape_markup(grade_line(report, presentation)), +embedded_style,
      presentation.passes(report) ? "passes" : "fails", paragraphs(opening(report, presentation)),
      body, region_map(report.tally), family_table(report.tally), escape_markup(report.version));
}

}  // namespace clipcheck
