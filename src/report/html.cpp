#include <fmt/core.h>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "report/wording.hpp"
#include "shapes/segment/picture.hpp"

namespace clipcheck {

extern const char embedded_style[];

namespace {

std::string paragraphs(const std::vector<std::string>& lines) {
  std::string html;
  for (const std::string& line : lines) html += "<p>" + escape_markup(line) + "</p>\n";
  return html;
}

std::string finding_section(const Report& report, const Presentation& presentation, Kind kind) {
  const Finding& finding = report.tally.findings.at(kind);
  const Witness& witness = finding.witness;
  std::map<std::string, std::string> hex{
      {"segment", format_hex(coordinates(witness.input.segment))},
      {"window", format_hex(coordinates(witness.input.window))}};
  if (witness.expected) hex["expected"] = format_hex(coordinates(*witness.expected));
  if (witness.actual) hex["actual"] = format_hex(coordinates(*witness.actual));
  std::string facts;
  for (const auto& [label, value] : witness_facts(report, presentation, kind)) {
    facts += fmt::format("<dt>{}</dt><dd>{}{}</dd>\n", label, escape_markup(value),
                         hex.contains(label) ? "<br><small>" + hex[label] + "</small>" : "");
  }
  std::string figures;
  for (const auto& [svg, caption] : draw_witness(witness)) {
    figures += fmt::format("<figure>{}<figcaption>{}</figcaption></figure>\n", svg, caption);
  }
  return fmt::format(R"(<section id="{0}"><h2>{0} ({1})</h2>
<p>Here {2}.</p>
<div class="finding">{3}<dl>{4}</dl></div>
<p class="legend">Shaded box: the window. Thin line from A to B: the segment. Thick line with rings
(○): the right answer. Dashed line with crosses (×): the subject's answer.</p>
<details><summary>A regression test to paste</summary><pre>{5}</pre></details></section>
)",
                     name_of(kind), cases_text(finding.count), escape_markup(meaning(kind)),
                     figures, facts, escape_markup(regression_test(report, kind)));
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
  const Grade grade = report.tally.grade();
  std::string body;
  for (const auto& entry : report.tally.findings)
    body += finding_section(report, presentation, entry.first);
  if (const auto errors = worst_errors(report); !errors.empty()) {
    body += "<h2>Worst errors</h2>\n" + paragraphs(errors);
  }
  return fmt::format(
      R"(<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{0}: {1}</title>
<style>{2}</style></head><body>
<header class="{3}"><h1>{0}: {1}</h1>
{4}{5}</header>
{6}{7}{8}<p><small>clipcheck {9}</small></p></body></html>
)",
      name_of(grade), escape_markup(report.subject), +embedded_style,
      grade < presentation.require ? "fails" : "passes",
      paragraphs({std::string(meaning(grade)), advice(report, presentation), scope(report)}),
      paragraphs(remarks(report)), body, region_map(report.tally), family_table(report.tally),
      escape_markup(report.version));
}

}  // namespace clipcheck
