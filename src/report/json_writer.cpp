#include <cmath>
#include <nlohmann/json.hpp>

#include "report/bit_text.hpp"
#include "report/corpus_json.hpp"
#include "report/entries.hpp"
#include "report/json_names.hpp"
#include "report/steps_text.hpp"
#include "report/wording.hpp"
#include "task/domain.hpp"

namespace clipcheck {
namespace {

using OrderedJson = nlohmann::ordered_json;

/// JSON has no NaN or infinity, so those are strings.
OrderedJson numbers(Row values) {
  OrderedJson list = OrderedJson::array();
  for (const double v : values) {
    if (!std::isfinite(v)) {
      list.push_back(std::isnan(v) ? "nan" : v > 0 ? "inf" : "-inf");
    } else if (std::fabs(v) < 0x1p53 && v == std::trunc(v) && !(v == 0 && std::signbit(v))) {
      list.push_back(static_cast<std::int64_t>(v));
    } else {
      list.push_back(v);
    }
  }
  return list;
}

class Writer {
 public:
  explicit Writer(const Task& task) : task_(task) {}

  [[nodiscard]] OrderedJson answer(const Rows& rows) const {
    return value(rows, rows.size(), task_.reply);
  }

  [[nodiscard]] OrderedJson with_case(OrderedJson object, const Rows& input) const {
    object[std::string(task_.shape.key)] = value(input, input.size() - 1, task_.shape.form);
    object["window"] = numbers(input.window());
    return object;
  }

  [[nodiscard]] OrderedJson with_witness(OrderedJson object, Kind kind, const Witness& witness,
                                         bool has_expected = true) const {
    object = with_case(std::move(object), witness.input);
    if (has_expected) object["expected"] = answer(witness.expected);
    object["actual"] = is_unanswered(kind) ? OrderedJson() : answer(witness.actual);
    object["detail"] = witness.detail;
    if (!witness.harm.point.empty()) {
      object["point"] = numbers(witness.harm.point);
      object["error"] = witness.harm.size;
      object["severity"] = name_of(witness.harm.severity);
    }
    return object;
  }

  [[nodiscard]] OrderedJson entry(OrderedJson object, const Report& report,
                                  const Presentation& presentation, const Entry& shown) const {
    object = with_witness(std::move(object), shown.kind, shown.witness);
    object["replay"] = replay_command(report, presentation, shown.witness.input, shown.kind);
    object["original"] = with_case({{"origin", shown.origin}}, shown.original);
    return object;
  }

  [[nodiscard]] OrderedJson worst(const WorstError& w) const {
    return w.units == 0 ? OrderedJson()
                        : with_case({{"distance", w.distance}, {"units", w.units}}, w.input);
  }

  [[nodiscard]] OrderedJson trait_names(Traits traits) const {
    OrderedJson list = OrderedJson::array();
    for (std::size_t i = 0; i < task_.shape.traits.size(); ++i) {
      if ((traits >> i & 1) != 0) list.push_back(task_.shape.traits[i].name);
    }
    return list;
  }

  [[nodiscard]] OrderedJson evidence(const Evidence& evidence) const {
    OrderedJson passing = OrderedJson::array();
    for (const auto& [hash, cell] : evidence.passing.by_hash)
      passing.insert(passing.end(), {cell.traits, cell.count});
    OrderedJson failing = OrderedJson::array();
    for (const auto& [group, cells] : evidence.failing) {
      OrderedJson list = OrderedJson::array();
      for (const auto& [hash, cell] : cells.by_hash) {
        list.push_back(
            with_witness({{"traits", cell.traits}, {"count", cell.count}, {"origin", cell.origin}},
                         group.first, cell.example, false));
      }
      failing.push_back({{"kind", name_of(group.first)},
                         {"convention", group.second},
                         {"total", cells.total},
                         {"cells", std::move(list)}});
    }
    return {{"traits", trait_names(~Traits{0})},
            {"passed", evidence.passing.total},
            {"passing", std::move(passing)},
            {"failing", std::move(failing)}};
  }

 private:
  [[nodiscard]] OrderedJson value(const Rows& rows, std::size_t count, Form form) const {
    if (form == Form::flag) return count != 0;
    if (form == Form::numbers) return count == 0 ? OrderedJson() : numbers(rows[0]);
    const std::size_t axes = task_.shape.dimensions;
    OrderedJson paths = OrderedJson::array();
    for (std::size_t r = 0; r < count; ++r) {
      OrderedJson& path = paths.emplace_back(OrderedJson::array());
      for (std::size_t i = 0; i < rows[r].size(); i += axes)
        path.push_back(numbers(rows[r].subspan(i, axes)));
    }
    return paths;
  }

  const Task& task_;
};

OrderedJson lines_json(const std::vector<SourceLine>& lines) {
  OrderedJson list = OrderedJson::array();
  for (const SourceLine& line : lines)
    list.push_back({{"file", line.file}, {"line", line.line}, {"text", line.text}});
  return list;
}

OrderedJson suspects_json(const std::vector<Suspect>& suspects) {
  OrderedJson list = OrderedJson::array();
  for (const Suspect& suspect : suspects) {
    OrderedJson& one = list.emplace_back(lines_json({suspect.line})[0]);
    if (suspect.failing == 0) continue;
    one.update({{"failing", suspect.failing},
                {"passing", suspect.passing},
                {"passing_traced", suspect.passing_traced},
                {"branch", suspect.is_of_a_branch}});
  }
  return list;
}

/// An integer beyond 64 bits is a string.
OrderedJson operands_json(const std::vector<Operand>& operands) {
  OrderedJson list = OrderedJson::array();
  for (const auto& [value, digits] : operands) {
    const OrderedJson whole = OrderedJson::parse(digits, nullptr, false);
    list.push_back(digits.empty()              ? numbers({&value, 1})[0]
                   : whole.is_number_integer() ? whole
                                               : OrderedJson(digits));
  }
  return list;
}

OrderedJson with_event(OrderedJson object, const Event& event) {
  object.update(lines_json({event.line})[0]);
  object["values"] = operands_json(event.values);
  if (!event.if_unsigned.empty()) object["if_unsigned"] = operands_json(event.if_unsigned);
  object["result"] = event.result ? OrderedJson(*event.result) : OrderedJson();
  object["operator"] = event.operation;
  object["event"] = name_of(event.sort);
  return object;
}

void add_steps_json(OrderedJson& object, const Cause& cause, bool with_trace) {
  object["steps"] = OrderedJson::array();
  for (const Step& step : cause.steps) {
    OrderedJson& one =
        object["steps"].emplace_back(with_event({{"why", name_of(step.why)}}, step.event));
    if (step.why == Step::Why::parts) one["near_values"] = operands_json(step.near_values);
  }
  if (!cause.why_no_steps.empty()) object["why_no_steps"] = cause.why_no_steps;
  for (const Event& event : with_trace ? cause.trace : std::span<const Event>{})
    object["trace"].push_back(with_event(OrderedJson::object(), event));
}

/// Each line's change also says what was found of them all together.
OrderedJson changes_json(const Repair& repair) {
  OrderedJson list = OrderedJson::array();
  for (const LineChange& change : repair.changes) {
    OrderedJson& one = list.emplace_back(OrderedJson{{"file", change.file},
                                                     {"line", change.line},
                                                     {"before", change.before},
                                                     {"after", change.after},
                                                     {"checked_on", repair.checked}});
    if (const auto& effect = repair.effect) {
      one["effect"] = {{"mended", effect->mended},
                       {"newly_failing", effect->newly_failing},
                       {"still_failing", effect->still_failing},
                       {"rounded_worse", effect->rounded_worse}};
    }
    if (!repair.caveat.empty()) one["caveat"] = repair.caveat;
  }
  return list;
}

OrderedJson findings_json(const Report& report, const Presentation& presentation) {
  OrderedJson list = OrderedJson::array();
  for (const auto& [kind, f] : report.tally.findings) {
    list.push_back(Writer(*report.task)
                       .entry({{"kind", name_of(kind)}, {"count", f.count}}, report, presentation,
                              {kind, f.count, f.witness, f.first, f.origin, nullptr}));
  }
  return list;
}

OrderedJson causes_json(const Report& report, const Presentation& presentation) {
  const Writer writer(*report.task);
  OrderedJson list = OrderedJson::array();
  for (const Entry& entry : entries_of(report)) {
    if (entry.cause == nullptr) continue;
    const Cause& cause = *entry.cause;
    OrderedJson& object = list.emplace_back(
        writer.entry({{"kind", name_of(cause.kind)}, {"count", cause.count}, {"when", cause.when}},
                     report, presentation, entry));
    for (const Kind kind : cause.kinds) object["kinds"].push_back(name_of(kind));
    object["near_pass"] = object["repair"] = nullptr;
    if (const auto& near = cause.near_pass) {
      object["near_pass"] = writer.with_case(OrderedJson::object(), near->input);
      object["near_pass"]["how"] = near->how;
      object["near_pass"]["parts_at"] =
          near->parting ? lines_json({*near->parting})[0] : OrderedJson();
    }
    object["repairs"] = OrderedJson::array();
    if (cause.repair) {
      object["repairs"] = changes_json(*cause.repair);
      object["repair"] = object["repairs"][0];
    }
    if (cause.lead) object["lead"] = changes_json(*cause.lead);
    object["sentence"] = cause.sentence.empty() ? sentence_on(report, entry) : cause.sentence;
    add_steps_json(object, cause, presentation.trace);
    object["lopsided"] = cause.is_slip;
    object["lines"] = suspects_json(cause.lines);
    object["convention"] = cause.is_excusable;
    object["excused_by"] = cause.flags;
    object["with"] = writer.trait_names(cause.condition.with);
    object["without"] = writer.trait_names(cause.condition.without);
    const auto [order, sorted] =
        cause.order_and_sorted.value_or(std::pair(list.size() - 1, cause.count));
    object["order"] = order;
    object["sorted"] = sorted;
    object["test"] = regression_test(report, presentation, entry);
  }
  return list;
}

OrderedJson conventions_json(const Conventions& conventions) {
  const auto chosen = [&](std::span<const Switch> switches) {
    OrderedJson list = OrderedJson::array();
    for (const Switch& one : switches) {
      if (conventions.*one.member) list.push_back(one.name);
    }
    return list;
  };
  return {{"allow", chosen(allowances)},
          {"skip", chosen(skips)},
          {"max_magnitude",
           conventions.max_magnitude ? OrderedJson(*conventions.max_magnitude) : OrderedJson()},
          {"epsilon", conventions.epsilon},
          {"sized_window", conventions.sized_window}};
}

void add_tables(OrderedJson& json, const Report& report) {
  const Tally& tally = report.tally;
  for (const std::string_view rule : names<Rule>) {
    json["grade_by_rule"][std::string(rule)] =
        name_of(tally.grade_under(*named<Rule>(rule), report.contract, report.task->shape));
  }
  for (const auto& grades : tally.grades)
    json["grade_by_convention"].push_back(grades ? OrderedJson(grades->at_most) : OrderedJson());
  for (std::size_t i = 0; i < skips.size(); ++i) {
    if (const auto& [all, visible] = tally.evidence.skippable.at(i); all.cases != 0)
      json["odd_cases"][std::string(skips.at(i).name)] = {all.cases, all.broken, visible.cases,
                                                          visible.broken};
  }
  json["families"] = OrderedJson::array();
  for (const auto& [name, c] : tally.families) {
    json["families"].push_back(
        {{"name", name}, {"cases", c.cases}, {"broken", c.broken}, {"rounding", c.rounding}});
  }
  for (const Counts& c : tally.regions) json["regions"].push_back({c.cases, c.broken, c.rounding});
  if (report.is_partial()) json["evidence"] = Writer(*report.task).evidence(tally.evidence);
}

/// Rounding findings are many and scattered, so they are recorded only if they fail the run.
void add_case_grades(OrderedJson& json, const CaseGrades& grades, Grade require) {
  const Grade finest = std::min(std::max(require, Grade::approximate), grades.finest);
  for (const auto& [name, family] : grades.families) {
    const auto where = [&, &cases = family.cases](const auto& holds) {
      std::vector<bool> bits;
      std::transform(cases.begin(), cases.end(), std::back_inserter(bits), holds);
      return bit_text(bits);
    };
    OrderedJson below = OrderedJson::array();
    for (int grade = 1; grade <= static_cast<int>(finest); ++grade)
      below.push_back(where([=](CaseGrade s) { return is_below(s, static_cast<Grade>(grade)); }));
    OrderedJson& one =
        json["case_grades"].emplace_back(OrderedJson{{"family", name},
                                                     {"hash", fmt::format("{:016x}", family.hash)},
                                                     {"judged", where(is_judged)},
                                                     {"below", below}});
    if (!grades.is_detailed) continue;
    one["unanswered"] = where([](CaseGrade own) { return own == CaseGrade::unanswered; });
    one["skipped"] = where([](CaseGrade own) { return own == CaseGrade::skipped; });
  }
}

void add_comparison(OrderedJson& json, const Report& report, const Presentation& presentation) {
  const SinceBaseline& since = *presentation.baseline;
  const Writer writer(*report.task);
  json["comparison"] = {{"mended", since.cases.mended},
                        {"newly_failing", since.cases.newly_failing},
                        {"still_failing", since.cases.still_failing},
                        {"not_compared", since.not_compared}};
  if (since.cases.newly_skipped != 0)
    json["comparison"]["newly_skipped"] = since.cases.newly_skipped;
  if (since.cases.newly_unanswered != 0)
    json["comparison"]["newly_unanswered"] = since.cases.newly_unanswered;
  if (!since.newly_skipped.empty()) json["skips_more"] = since.newly_skipped;
  if (!since.why_rates.empty()) json["compared_by_rate"] = since.why_rates;
  if (const auto entry = newly_failing_entry(presentation)) {
    json["newly_failing_case"] =
        writer.entry({{"kind", name_of(entry->kind)}}, report, presentation, *entry);
  }
  for (const Difference& b : since.differences) {
    json[b.change == Difference::Change::gone ? "gone_since_baseline" : "beyond_baseline"]
        .push_back(writer.with_case({{"kind", name_of(b.kind)},
                                     {"new", b.change == Difference::Change::added},
                                     {"when", b.when},
                                     {"before", b.before},
                                     {"now", b.now}},
                                    b.example));
  }
}

/// One top-level member to a line, and one element to a line within its list of objects.
std::string lay_out(const OrderedJson& document) {
  const auto line = [](const OrderedJson& j) {
    return j.dump(-1, ' ', false, OrderedJson::error_handler_t::replace);
  };
  std::string text;
  for (const auto& [key, value] : document.items()) {
    text += (text.empty() ? "{\n  " : ",\n  ") + line(key) + ": ";
    if (!value.is_array() || value.empty() || !value[0].is_object()) {
      text += line(value);
      continue;
    }
    for (std::size_t i = 0; i < value.size(); ++i)
      text += (i == 0 ? "[\n    " : ",\n    ") + line(value[i]);
    text += "\n  ]";
  }
  return text + "\n}\n";
}

}  // namespace

std::string to_json(const Report& report, const Presentation& presentation) {
  const Tally& tally = report.tally;
  const Contract& contract = report.contract;
  const Writer writer(*report.task);
  OrderedJson json;
  json["format"] = report_format;
  json["subject"] = report.subject.name;
  json["task"] = report.task->name;
  json["grade"] = name_of(tally.grade());
  if (!presentation.why_undecided.empty()) json["undecided"] = presentation.why_undecided;
  json["fits"] = nullptr;
  if (const auto fit = report.fit())
    json["fits"] = {{"flags", fit->flags}, {"grade", name_of(fit->grade)}};
  if (report.window_fit) json["fits_by_window"] = true;
  if (report.is_fit_refuted) json["fit_refuted"] = true;
  json["cases"] = tally.judged();
  json["skipped"] = tally.skipped;
  json["left_out"] = tally.left_out;
  if (const auto& [count, vertices] = tally.too_slow; count != 0)
    json["too_slow"] = {{"cases", count}, {"least_vertices", vertices}};
  json["seed"] = report.cases.seed;
  json["causes"] = causes_json(report, presentation);
  json["findings"] = findings_json(report, presentation);
  if (presentation.baseline) add_comparison(json, report, presentation);
  json["unreached"] = lines_json(report.unreached);
  json["worst_to_segment"] = writer.worst(tally.to_segment);
  json["worst_to_end"] = writer.worst(tally.to_end);
  json["remarks"] = remarks(report);
  json["type"] = name_of(contract.type);
  json["rule"] = name_of(contract.rule);
  json["range"] = name_of(contract.range);
  json["tolerance"] = contract.tolerance ? OrderedJson(*contract.tolerance) : OrderedJson();
  json["conventions"] = conventions_json(contract.conventions);
  json["promises"] = names_of(contract.promises);
  if (contract.shapes != Shapes::any) json["shapes"] = name_of(contract.shapes);
  if (tally.broken_promises) json["would_break"] = names_of(*tally.broken_promises);
  if (const RayTerms& ray = contract.ray; ray != RayTerms{}) {
    json["ray_terms"] = {{"dim", ray.dimensions},
                         {"extent", name_of(ray.extent)},
                         {"inside", name_of(ray.inside)},
                         {"unit", ray.unit},
                         {"centred", ray.centred}};
  }
  json["oracle"] = report.both_oracles ? "both" : "rational";
  json["version"] = report.version;
  json["language"] =
      report.subject.language != nullptr ? report.subject.language->name : no_language;
  json["subject_arguments"] = report.subject.arguments;
  if (!report.subject.function.empty()) json["subject_function"] = report.subject.function;
  json["subject_import"] = report.subject.import;
  json["interpreter"] = report.subject.interpreter;
  json["other_tasks"] = report.subject.other_tasks;
  json["notes"] = report.notes;
  json["subject_fingerprint"] = report.subject.fingerprint;
  json["generated"] = report.cases.generated;
  json["corpus"] = report.cases.corpus;
  json["cases_file"] = report.cases.file;
  json["cases_fingerprint"] = report.cases.fingerprint;
  json["shard_count"] = report.cases.shard_count;
  json["shards"] = report.cases.shards;
  json["campaigns"] = report.fuzzing.campaigns;
  json["seconds"] = report.fuzzing.seconds;
  json["coverage"] = report.fuzzing.coverage;
  add_tables(json, report);
  add_case_grades(json, tally.case_grades, presentation.require);
  return lay_out(json);
}

std::string corpus_to_json(const Task& task, const std::vector<CorpusEntry>& entries,
                           const Contract& contract) {
  const Writer writer(task);
  OrderedJson cases = OrderedJson::array();
  for (const CorpusEntry& entry : entries) {
    if (!is_case(task.shape, entry.input, contract.type)) continue;
    const Rows expected = right_answer(task, entry.input, contract);
    toolkit_of(task).cross_check(entry.input, expected, contract);
    OrderedJson& row = cases.emplace_back(writer.with_case(OrderedJson::object(), entry.input));
    row["expected"] = writer.answer(expected);
    row["origin"] = entry.origin;
    row["reason"] = entry.reason;
  }
  return lay_out({{"format", 1},
                  {"task", task.name},
                  {"type", name_of(contract.type)},
                  {"rule", name_of(contract.rule)},
                  {"cases", cases}});
}

}  // namespace clipcheck
