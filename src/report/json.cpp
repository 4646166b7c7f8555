// The JSON report as a whole. docs/formats.md lists its members.
#include "report/json_node.hpp"
#include "report/wording.hpp"
#include "task/domain.hpp"

namespace clipcheck {
namespace stored {
namespace {

constexpr int report_format = 1;

void transfer_contract(const Node& n, Contract& contract) {
  n.member("type", contract.type);
  n.member("rule", contract.rule);
  n.member("range", contract.range);
  n.member("tolerance", contract.tolerance);
  Conventions& conventions = contract.conventions;
  if (n.has("conventions")) {
    const Node node = n["conventions"];
    const auto flag = [&](const Switch& one) -> bool& { return conventions.*one.member; };
    transfer_flags(node["allow"], allowances, flag);
    transfer_flags(node["skip"], skips, flag);
    node.optional("max_magnitude", conventions.max_magnitude);
    node.member("epsilon", conventions.epsilon);
    node.member("sized_window", conventions.sized_window);
  }
  n.optional("promises", contract.promises);
  n.optional("shapes", contract.shapes, contract.shapes != Shapes::any);
  if (ConvexTerms& convex = contract.convex; n.has("convex_terms", convex != ConvexTerms{})) {
    const Node node = n["convex_terms"];
    node.member("angle", convex.angle);
    node.member("clockwise", convex.clockwise);
    node.member("depth", convex.depth);
    node.member("planes", convex.planes);
    node.member("carry", convex.carry);
    node["carry"].expect(convex.carry >= 0 && convex.carry <= ConvexTerms::most_carried, "0 to 8");
  }
  RayTerms& ray = contract.ray;
  if (!n.has("ray_terms", ray != RayTerms{} || conventions.centred_window)) return;
  const Node node = n["ray_terms"];
  node.member("dim", ray.dimensions);
  node["dim"].expect(ray.dimensions == 2 || ray.dimensions == 3, "2 or 3");
  node.member("extent", ray.extent);
  node.member("inside", ray.inside);
  node.member("unit", ray.unit);
  node.member("centred", conventions.centred_window);
}

void transfer_subject(const Node& n, SubjectFacts& subject) {
  std::vector<std::string_view> known;
  for (const Language* language : languages()) known.push_back(language->name);
  known.emplace_back("other");  // It has no source.
  if (n.has("language")) {
    const std::string own(subject.language != nullptr ? subject.language->name : known.back());
    const std::size_t place = transfer_name(n["language"], own, known);
    subject.language = place < languages().size() ? languages()[place] : nullptr;
  }
  n.member("subject_arguments", subject.arguments);
  n.optional("subject_function", subject.function, !subject.function.empty());
  n.optional("subject_import", subject.import);
  n.optional("interpreter", subject.interpreter);
  n.optional("other_tasks", subject.other_tasks);
  n.member("subject_fingerprint", subject.fingerprint);
}

void transfer_selection(const Node& n, Selection& cases) {
  n.member("seed", cases.seed);
  n.member("generated", cases.generated);
  n.optional("corpus", cases.corpus);
  n.member("cases_file", cases.file);
  n.member("cases_fingerprint", cases.fingerprint);
  n.member("shard_count", cases.shard_count);
  n.member("shards", cases.shards);
  n["shards"].expect(!cases.shards.empty() && *cases.shards.begin() >= 1 &&
                         *cases.shards.rbegin() <= cases.shard_count,
                     "a list of at least one shard, from 1 to shard_count");
}

void write_comparison(const Node& n, SinceBaseline since) {
  Json& counts = n.json["comparison"] = {{"mended", since.cases.mended},
                                         {"newly_failing", since.cases.newly_failing},
                                         {"still_failing", since.cases.still_failing},
                                         {"not_compared", since.not_compared}};
  if (since.cases.newly_skipped != 0) counts["newly_skipped"] = since.cases.newly_skipped;
  if (since.cases.newly_unanswered != 0) counts["newly_unanswered"] = since.cases.newly_unanswered;
  n.optional("skips_more", since.newly_skipped, !since.newly_skipped.empty());
  n.optional("compared_by_rate", since.why_rates, !since.why_rates.empty());
  if (auto& newly = since.newly_failing) {
    n["newly_failing_case"].member("kind", newly->first);
    transfer_finding(n["newly_failing_case"], newly->first, newly->second);
  }
  using enum Difference::Change;
  for (Difference& one : since.differences) {
    const Node list = n[one.change == gone ? "gone_since_baseline" : "beyond_baseline"];
    list.json.push_back({{"kind", name_of(one.kind)},
                         {"new", one.change == added},
                         {"when", one.when},
                         {"before", one.before},
                         {"now", one.now}});
    transfer_case(list.at(list.json.size() - 1), one.example);
  }
}

void transfer_report(const Node& n, Report& report) {
  int format = report_format;
  n.member("format", format);
  if (format != report_format)
    fail("it has format {}, and this version reads format {}", format, report_format);
  n.member("subject", report.subject.name);
  std::string task(report.task->name);
  n.optional("task", task);
  if (n.is_read()) {  // The cases can be read only once their task is known.
    if (find_task(task) == nullptr) fail("this version has no task {}", excerpt(task));
    transfer_contract(n, report.contract);
    report.task = &find_task(task)->under(report.contract);
  }
  Grade grade = report.tally.grade();
  n.member("grade", grade);
  if (!n.is_read() && !n.presentation->why_undecided.empty())
    n.json["undecided"] = n.presentation->why_undecided;
  std::optional<Fit> fit = n.is_read() ? std::nullopt : report.fit();
  bool is_by_rerun = report.rerun_fit.has_value();
  if (!n.is_read()) n.json["fits"] = nullptr;
  if (n.has("fits", fit.has_value())) {
    n["fits"].member("flags", (fit ? *fit : fit.emplace()).flags);
    n["fits"].member("grade", fit->grade);
  }
  n.optional("fits_by_window", is_by_rerun, is_by_rerun);
  if (is_by_rerun) report.rerun_fit = fit;
  n.optional("fit_refuted", report.is_fit_refuted, report.is_fit_refuted);
  std::uint64_t judged = report.tally.judged();
  n.member("cases", judged);
  n.optional("causes", report.causes);
  if (!n.is_read() && n.presentation->baseline) write_comparison(n, *n.presentation->baseline);
  n.optional("unreached", report.unreached);
  n.derived("remarks", [&] { return remarks(report); });
  n.optional("notes", report.notes);
  if (!n.is_read()) transfer_contract(n, report.contract);
  std::string oracle = report.both_oracles ? "both" : "rational";
  n.member("oracle", oracle);
  report.both_oracles = oracle == "both";
  n.member("version", report.version);
  transfer_subject(n, report.subject);
  transfer_selection(n, report.cases);
  n.member("campaigns", report.fuzzing.campaigns);
  n.member("seconds", report.fuzzing.seconds);
  n.member("coverage", report.fuzzing.coverage);
  transfer_tally(n, report.tally);
  n["grade"].expect(grade == report.tally.grade(), "what the findings leave");
  n["cases"].expect(judged == report.tally.judged(), "the sum over the families");
}

/// One top-level member to a line, and one element to a line within its list of objects.
std::string lay_out(const Json& document) {
  const auto line = [](const Json& j) {
    return j.dump(-1, ' ', false, Json::error_handler_t::replace);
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
}  // namespace stored

std::string to_json(const Report& given, const Presentation& presentation) {
  Report report = given;  // `transfer` takes nothing as const.
  stored::Json json;
  stored::transfer_report({json, report, &presentation}, report);
  return stored::lay_out(json);
}

Report from_json(const std::string& name, const std::string& text) {
  try {
    auto json = stored::Json::parse(text);
    stored::migrate(json);
    Report report;
    stored::transfer_report({json, report, nullptr}, report);
    return report;
  } catch (const stored::Json::exception& error) {
    const std::string_view cause = error.what();  // After the library's "[json.exception...] ".
    const bool is_json = dynamic_cast<const stored::Json::parse_error*>(&error) == nullptr;
    fail("{} is not {}: {}", name, is_json ? "a clipcheck report" : "JSON",
         printable(cause.substr(cause.find(' ') + 1, 300)));
  } catch (const RunError& error) {
    fail("{} is not a clipcheck report: {}", name, error.what());
  }
}

std::string corpus_to_json(const Task& task, std::vector<CorpusEntry> entries,
                           const Contract& contract) {
  stored::Json cases = stored::Json::array();
  Report report;
  report.task = &task;
  const Presentation presentation;
  for (CorpusEntry& entry : entries) {
    if (!is_case(task.shape, entry.input, contract.type)) continue;
    Rows expected = right_answer(task, entry.input, contract);
    toolkit_of(task).cross_check(task, entry.input, expected, contract);
    const stored::Node row{cases.emplace_back(), report, &presentation};
    transfer_case(row, entry.input);
    transfer_answer(row["expected"], expected);
    row.member("origin", entry.origin);
    row.member("reason", entry.reason);
  }
  return stored::lay_out({{"format", 1},
                          {"task", task.name},
                          {"type", name_of(contract.type)},
                          {"rule", name_of(contract.rule)},
                          {"cases", cases}});
}

}  // namespace clipcheck
