// What a run has counted, in a JSON report.
#include <charconv>

#include "report/bit_text.hpp"
#include "report/json_node.hpp"
#include "task/simplicity.hpp"

namespace clipcheck::stored {

void transfer(const Node& n, Counts& counts) {
  n.tuple(counts.cases, counts.broken, counts.rounding);
}

void transfer(const Node& n, Grades& grades) { transfer(n, grades.at_most); }

void transfer(const Node& n, WorstError& worst) {
  if (n.is_read() ? n.json.is_null() : worst.units == 0) return;
  n.member("distance", worst.distance);
  n.member("units", worst.units);
  transfer_case(n, worst.input);
  worst.complexity = complexity(n.report.task->shape, worst.input);
}

void transfer(const Node& n, Evidence& evidence) {
  const Shape& shape = n.report.task->shape;
  std::vector<std::string> known;
  for (const Trait& trait : shape.traits) known.emplace_back(trait.name);
  // A cell's bits are in the order of this list, which another release may have otherwise.
  std::vector<std::string> stored = known;
  std::vector<std::size_t> bits;
  n["traits"].items(stored, [&](const Node& one, auto& name) {
    bits.push_back(transfer_name(one, name, known));
  });
  n["traits"].expect(bits.size() <= 64, "at most 64");
  const auto renumbered = [&](Traits traits, std::uint64_t count) {
    n.expect(count > 0, "made of cells with a positive count");
    Cell cell{0, count};
    for (std::size_t i = 0; i < bits.size(); ++i) cell.traits |= (traits >> i & 1) << bits[i];
    return cell;
  };

  n.member("passed", evidence.passing.total);
  std::vector<std::uint64_t> passing;
  for (const auto& [hash, cell] : evidence.passing.by_hash)
    passing.insert(passing.end(), {cell.traits, cell.count});
  n.member("passing", passing);
  for (std::size_t i = 0; n.is_read() && i + 1 < passing.size(); i += 2)
    evidence.passing.insert(renumbered(passing[i], passing[i + 1]));

  transfer_map(n["failing"], evidence.failing,
               [&](const Node& node, auto& group, Cells<FailingCell>& cells) {
                 node.member("kind", group.first);
                 node.member("convention", group.second);
                 node.member("total", cells.total);
                 std::vector<FailingCell> list;
                 for (auto& [hash, cell] : cells.by_hash) list.push_back(std::move(cell));
                 node["cells"].items(list, [&](const Node& one, FailingCell& cell) {
                   one.member("traits", cell.traits);
                   one.member("count", cell.count);
                   one.member("origin", cell.origin);
                   transfer_witness(one, group.first, cell.example, false);
                   if (n.is_read())
                     cells.insert({renumbered(cell.traits, cell.count), cell.example,
                                   complexity(shape, cell.example.input), cell.origin});
                 });
                 node["total"].expect(cells.weight() >= 1, "at least the sum over its cells");
               });
}

/// Rounding findings are many and scattered, so they are recorded only if they fail the run.
void transfer(const Node& n, CaseGrades& grades) {
  if (!n.is_read())
    grades.finest = std::min(std::max(n.presentation->require, Grade::approximate), grades.finest);
  transfer_map(n, grades.families, [&](const Node& node, std::string& name, FamilyGrades& family) {
    // One bit for each case: whether its grade is one that `holds` accepts.
    const auto bits = [&](const Node& list, const auto& holds) {
      std::vector<bool> written(family.cases.size());
      std::transform(family.cases.begin(), family.cases.end(), written.begin(), holds);
      std::string text = bit_text(written);
      transfer(list, text);
      const auto read = n.is_read() ? bits_in(text, FamilyGrades::most_cases) : written;
      list.expect(read.has_value(), "a list of bits, as clipcheck writes it");
      return *read;
    };
    node.member("family", name);
    std::string hash = fmt::format("{:016x}", family.hash);
    node.member("hash", hash);
    const char* end = hash.data() + hash.size();
    node["hash"].expect(std::from_chars(hash.data(), end, family.hash, 16).ptr == end,
                        "hexadecimal");
    const std::vector<bool> judged = bits(node["judged"], is_judged);
    std::vector<std::vector<bool>> below(static_cast<std::size_t>(grades.finest));
    node["below"].items(below, [&](const Node& list, std::vector<bool>& set) {
      set = bits(list, [&](CaseGrade own) {
        return is_below(own, static_cast<Grade>(&set - below.data() + 1));
      });
    });
    node["below"].expect(!below.empty() && below.size() < names<Grade>.size(), "a list of 1 to 3");
    grades.finest = std::min(grades.finest, static_cast<Grade>(below.size()));
    grades.is_detailed &= node.has("skipped");
    const auto just = [&](const char* key, CaseGrade wanted) {
      return grades.is_detailed ? bits(node[key], [=](CaseGrade own) { return own == wanted; })
                                : std::vector<bool>(judged.size());
    };
    const std::vector<bool> unanswered = just("unanswered", CaseGrade::unanswered);
    const std::vector<bool> skipped = just("skipped", CaseGrade::skipped);
    for (std::size_t i = 0; n.is_read() && i < judged.size(); ++i) {
      if (skipped[i] && !judged[i]) family.record(i, CaseGrade::skipped);
      if (!judged[i]) continue;
      const auto first =
          std::find_if(below.begin(), below.end(), [i](auto& set) { return set[i]; });
      family.record(i, unanswered[i] ? CaseGrade::unanswered
                                     : as_case_grade(static_cast<Grade>(first - below.begin())));
    }
  });
}

void transfer_tally(const Node& n, Tally& tally) {
  n.member("skipped", tally.skipped);
  n.member("left_out", tally.left_out);
  if (n.has("too_slow", tally.too_slow.count != 0)) {
    n["too_slow"].member("cases", tally.too_slow.count);
    n["too_slow"].member("least_vertices", tally.too_slow.least_vertices);
  }
  transfer_map(n["findings"], tally.findings, [](const Node& node, Kind& kind, Finding& finding) {
    node.member("kind", kind);
    transfer_finding(node, kind, finding);
  });
  n.member("worst_to_segment", tally.to_segment);
  n.member("worst_to_end", tally.to_end);
  n.optional("would_break", tally.broken_promises, tally.broken_promises.has_value());
  n.member("grade_by_convention", tally.grades);
  for (std::size_t i = 0; i < skips.size(); ++i) {
    auto& [all, visible] = tally.evidence.skippable.at(i);
    const std::string name(skips.at(i).name);
    if (n.has("odd_cases", all.cases != 0) && n["odd_cases"].has(name))
      n["odd_cases"][name].tuple(all.cases, all.broken, visible.cases, visible.broken);
  }
  transfer_map(n["families"], tally.families,
               [](const Node& node, std::string& name, Counts& counts) {
                 node.member("name", name);
                 node.member("cases", counts.cases);
                 node.member("broken", counts.broken);
                 node.member("rounding", counts.rounding);
               });
  n.member("regions", tally.regions);
  n.optional("evidence", tally.evidence, n.report.is_partial());
  n.optional("case_grades", tally.case_grades, !tally.case_grades.families.empty());
}

}  // namespace clipcheck::stored
