// Members that the first release did not write are optional.
#include <charconv>

#include "report/bit_text.hpp"
#include "report/json_names.hpp"
#include "report/json_node.hpp"
#include "report/report.hpp"
#include "task/domain.hpp"
#include "task/simplicity.hpp"

namespace clipcheck {
namespace {

std::vector<SourceLine> read_lines(const std::vector<Node>& nodes) {
  std::vector<SourceLine> lines;
  lines.reserve(nodes.size());
  for (const Node& line : nodes) {
    lines.push_back(
        {line["file"].text(), static_cast<unsigned>(line["line"].count()), line["text"].text()});
  }
  return lines;
}

std::vector<Suspect> read_suspects(const std::vector<Node>& nodes) {
  std::vector<Suspect> suspects;
  for (const Node& node : nodes) {
    Suspect& one = suspects.emplace_back(Suspect{read_lines({node})[0]});
    if (node.has("failing"))
      one = {one.line, node["failing"].count(), node["passing"].count(),
             node["passing_traced"].count(), node["branch"].flag()};
  }
  return suspects;
}

std::vector<Operand> read_values(const Node& list) {
  std::vector<Operand> operands;
  for (const Node& item : list.list()) {
    item.expect(item.json.is_number() || item.json.is_string(), "a number");
    operands.push_back(Operand::from_text(item.json.is_string() ? item.text() : item.json.dump()));
  }
  return operands;
}

Event read_event(const Node& node) {
  Event event{node["event"].choice<Event::Sort>(), read_lines({node})[0], node["operator"].text(),
              read_values(node["values"])};
  if (node.has("result")) event.result = node["result"].flag();
  if (node.has("if_unsigned")) event.if_unsigned = read_values(node["if_unsigned"]);
  return event;
}

std::optional<Repair> read_repair(const std::vector<Node>& changes) {
  if (changes.empty()) return std::nullopt;
  const Node& first = changes[0];
  Repair repair{{}, first["checked_on"].text()};
  for (const Node& one : changes)
    repair.changes.push_back({one["file"].text(), static_cast<unsigned>(one["line"].count()),
                              one["before"].text(), one["after"].text()});
  if (first.has("effect")) {
    const Node effect = first["effect"];
    repair.effect = {effect["mended"].count(), effect["newly_failing"].count(),
                     effect["still_failing"].count(), effect["rounded_worse"].count()};
  }
  if (first.has("caveat")) repair.caveat = first["caveat"].text();
  return repair;
}

class Reader {
 public:
  explicit Reader(const Task& task) : task_(task), shape_(task.shape) {}

  [[nodiscard]] Finding finding(const Node& node) const {
    const Rows first = input(node["original"]);
    node["count"].expect(node["count"].count() > 0, "positive");
    return {node["count"].count(), first, complexity(shape_, first),
            node["original"]["origin"].text(), witness(node)};
  }

  [[nodiscard]] Cause cause(const Node& node) const {
    Finding common = finding(node);
    Cause read{node["kind"].choice<Kind>(),
               node["convention"].flag(),
               {traits(node["with"]), traits(node["without"])},
               common.count,
               std::move(common.first),
               std::move(common.origin),
               std::move(common.witness),
               read_suspects(node["lines"].list()),
               node["when"].text()};
    for (const Node& kind : node.list_at("kinds")) read.kinds.push_back(kind.choice<Kind>());
    if (read.kinds.empty()) read.kinds = {read.kind};
    read.is_slip = node.has("lopsided") && node["lopsided"].flag();
    read.order_and_sorted = {node["order"].count(),
                             node.has("sorted") ? node["sorted"].count() : read.count};
    for (const Node& flag : node.list_at("excused_by")) read.flags.push_back(flag.text());
    if (node.has("sentence")) read.sentence = node["sentence"].text();
    if (node.has("test")) read.test = node["test"].text();
    for (const Node& step : node.list_at("steps")) {
      read.steps.push_back({step["why"].choice<Step::Why>(), read_event(step)});
      if (step.has("near_values")) read.steps.back().near_values = read_values(step["near_values"]);
    }
    if (node.has("why_no_steps")) read.why_no_steps = node["why_no_steps"].text();
    for (const Node& event : node.list_at("trace")) read.trace.push_back(read_event(event));
    if (node.has("near_pass")) {
      const Node near = node["near_pass"];
      read.near_pass = {input(near), near["how"].text()};
      if (near.has("parts_at")) read.near_pass->parting = read_lines({near["parts_at"]})[0];
    }
    read.repair = read_repair(node.list_at("repairs"));
    if (!read.repair && node.has("repair")) read.repair = read_repair({node["repair"]});
    read.lead = read_repair(node.list_at("lead"));
    return read;
  }

  [[nodiscard]] WorstError worst(const Node& node) const {
    if (node.json.is_null()) return {};
    return {node["units"].size(), node["distance"].size(), input(node),
            complexity(shape_, input(node))};
  }

  [[nodiscard]] Evidence evidence(const Node& node) const {
    std::vector<Traits> bits;  // A later release may number the traits otherwise.
    for (const Node& name : node["traits"].list()) bits.push_back(trait(name));
    node["traits"].expect(bits.size() <= 64, "at most 64");
    const auto cell = [&](const Node& stored, const Node& count) {
      Cell read{0, count.count()};
      count.expect(read.count > 0, "positive");
      for (std::size_t i = 0; i < bits.size(); ++i)
        read.traits |= (stored.count() >> i & 1) * bits[i];
      return read;
    };
    Evidence evidence;
    evidence.passing.total = node["passed"].count();
    const auto passing = node["passing"].list();
    for (std::size_t i = 0; i + 1 < passing.size(); i += 2)
      evidence.passing.insert(cell(passing[i], passing[i + 1]));
    for (const Node& group : node["failing"].list()) {
      auto& cells = evidence.failing[{group["kind"].choice<Kind>(), group["convention"].flag()}];
      cells.total = group["total"].count();
      for (const Node& one : group["cells"].list()) {
        const Witness example = witness(one);
        cells.insert({cell(one["traits"], one["count"]), example, complexity(shape_, example.input),
                      one["origin"].text()});
      }
      group["total"].expect(cells.weight() >= 1, "at least the sum over its cells");
    }
    return evidence;
  }

 private:
  [[nodiscard]] Rows rows(const Node& node, Form form, std::size_t numbers) const {
    Rows read;
    if (node.json.is_null()) return read;
    if (form == Form::flag) return node.flag() ? Rows{Row{}} : read;
    if (form == Form::numbers) return {node.numbers(numbers)};
    for (const Node& path : node.list()) {
      for (const Node& point : path.list()) {
        for (const double v : point.numbers(shape_.dimensions)) read.values.push_back(v);
      }
      read.end_row();
    }
    return read;
  }

  [[nodiscard]] Rows input(const Node& node) const {
    Rows read = rows(node[std::string(shape_.key)], shape_.form, shape_.plain_case()[0].size());
    read.add(node["window"].numbers(2 * shape_.dimensions));
    node.expect(is_case(shape_, read, Type::f64), "a valid, finite case with min <= max");
    return read;
  }

  [[nodiscard]] Witness witness(const Node& node) const {
    const auto answer = [&](const char* key) {
      return rows(node[key], task_.reply, task_.reply_numbers);
    };
    Witness read{input(node), node.has("expected") ? answer("expected") : Rows(), answer("actual"),
                 node["detail"].text()};
    node.expect(read.expected.is_finite(), "a witness whose expected answer is finite");
    if (node.has("point")) {
      read.harm = {node["point"].numbers(shape_.dimensions), node["error"].size(),
                   node["severity"].choice<Severity>()};
      node["point"].expect(Rows{read.harm.point}.is_finite(), "finite");
    }
    return read;
  }

  [[nodiscard]] Traits trait(const Node& name) const {
    for (std::size_t i = 0; i < shape_.traits.size(); ++i) {
      if (shape_.traits[i].name == name.text()) return Traits{1} << i;
    }
    name.expect(false, "a known trait, not " + excerpt(name.text()));
    return 0;
  }

  [[nodiscard]] Traits traits(const Node& names) const {
    Traits all = 0;
    for (const Node& name : names.list()) all |= trait(name);
    return all;
  }

  const Task& task_;
  const Shape& shape_;
};

GradesBySkip read_grades(const Node& root) {
  GradesBySkip grades;
  if (root.has("grade_by_convention")) {
    const auto sets = root["grade_by_convention"].list(grades.size());
    for (std::size_t i = 0; i < sets.size(); ++i) {
      if (sets[i].json.is_null()) continue;
      const auto masks = sets[i].list(3);
      grades[i] = Grades{{masks[0].count(), masks[1].count(), masks[2].count()}};
    }
    return grades;
  }
  // Of the other conventions it knows nothing, so they are taken not to help.
  grades[0].emplace();
  for (int i = 0; i < Convention::count; ++i) {
    const std::string rule(name_of(Convention::border_at(i).rule));
    grades[0]->lower(std::uint64_t{1} << i, root["grade_by_rule"][rule].choice<Grade>());
  }
  return grades;
}

CaseGrades read_case_grades(const std::vector<Node>& families) {
  const auto bits = [](const Node& node) {
    const auto read = bits_in(node.text(), FamilyGrades::most_cases);
    node.expect(read.has_value(), "a list of bits, as clipcheck writes it");
    return *read;
  };
  CaseGrades grades;
  for (const Node& node : families) {
    FamilyGrades& family = grades.families[node["family"].text()];
    const std::string hash = node["hash"].text();
    const char* end = hash.data() + hash.size();
    node["hash"].expect(std::from_chars(hash.data(), end, family.hash, 16).ptr == end,
                        "hexadecimal");
    std::vector<std::vector<bool>> below;
    for (const Node& one : node["below"].list()) below.push_back(bits(one));
    node["below"].expect(!below.empty() && below.size() < names<Grade>.size(), "a list of 1 to 3");
    grades.finest = std::min(grades.finest, static_cast<Grade>(below.size()));
    const std::vector<bool> judged = bits(node["judged"]);
    grades.is_detailed &= node.has("skipped");
    const std::vector<bool> none(judged.size());
    const std::vector<bool> skipped = node.has("skipped") ? bits(node["skipped"]) : none;
    const std::vector<bool> unanswered = node.has("skipped") ? bits(node["unanswered"]) : none;
    for (std::size_t i = 0; i < judged.size(); ++i) {
      if (skipped[i] && !judged[i]) family.record(i, CaseGrade::skipped);
      if (!judged[i]) continue;
      const auto first =
          std::find_if(below.begin(), below.end(), [i](auto& set) { return set[i]; });
      family.record(i, unanswered[i] ? CaseGrade::unanswered
                                     : as_case_grade(static_cast<Grade>(first - below.begin())));
    }
  }
  return grades;
}

Promises read_promises(const std::vector<Node>& names) {
  Promises promises;
  for (const Node& name : names) name.expect(turn_on(name.text(), promises), "a known name");
  return promises;
}

Tally read_tally(const Node& root, const Reader& reader) {
  Tally tally;
  tally.skipped = root["skipped"].count();
  tally.left_out = root["left_out"].count();
  if (root.has("too_slow"))
    tally.too_slow = {root["too_slow"]["cases"].count(),
                      root["too_slow"]["least_vertices"].count()};
  for (const Node& entry : root["findings"].list()) {
    entry["kind"].expect(
        tally.findings.emplace(entry["kind"].choice<Kind>(), reader.finding(entry)).second,
        "unique");
  }
  for (const Node& family : root["families"].list()) {
    tally.families[family["name"].text()] +=
        {family["cases"].count(), family["broken"].count(), family["rounding"].count()};
  }
  const auto regions = root["regions"].list(tally.regions.size());
  for (std::size_t i = 0; i < regions.size(); ++i) {
    const auto counts = regions[i].list(3);
    tally.regions[i] = {counts[0].count(), counts[1].count(), counts[2].count()};
  }
  tally.to_segment = reader.worst(root["worst_to_segment"]);
  tally.to_end = reader.worst(root["worst_to_end"]);
  tally.grades = read_grades(root);
  if (root.has("would_break")) tally.broken_promises = read_promises(root["would_break"].list());
  if (root.has("evidence")) tally.evidence = reader.evidence(root["evidence"]);
  for (std::size_t i = 0; i < skips.size() && root.has("odd_cases"); ++i) {
    const std::string name(skips.at(i).name);
    if (!root["odd_cases"].has(name)) continue;
    const auto counts = root["odd_cases"][name].list(4);
    tally.evidence.skippable.at(i) = {{counts[0].count(), counts[1].count()},
                                      {counts[2].count(), counts[3].count()}};
  }
  tally.case_grades = read_case_grades(root.list_at("case_grades"));
  root["grade"].expect(root["grade"].choice<Grade>() == tally.grade(), "what the findings leave");
  root["cases"].expect(root["cases"].count() == tally.judged(), "the sum over the families");
  return tally;
}

Contract read_contract(const Node& root) {
  Contract contract{root["type"].choice<Type>(), root["rule"].choice<Rule>(),
                    root["range"].choice<Range>()};
  if (!root["tolerance"].json.is_null()) contract.tolerance = root["tolerance"].size();
  contract.promises = read_promises(root.list_at("promises"));
  if (root.has("shapes")) contract.shapes = root["shapes"].choice<Shapes>();
  if (root.has("ray_terms")) {
    const Node ray = root["ray_terms"];
    ray["dim"].expect(ray["dim"].count() == 2 || ray["dim"].count() == 3, "2 or 3");
    contract.ray = {static_cast<int>(ray["dim"].count()), ray["extent"].choice<Extent>(),
                    ray["inside"].choice<Inside>(), ray["unit"].flag(), ray["centred"].flag()};
  }
  if (!root.has("conventions")) return contract;
  const Node node = root["conventions"];
  Conventions& conventions = contract.conventions;
  const auto choose = [&](const char* key, std::span<const Switch> switches) {
    for (const Node& name : node[key].list())
      name.expect(turn_on(name.text(), switches, conventions), "a known name");
  };
  choose("allow", allowances);
  choose("skip", skips);
  if (node.has("max_magnitude")) conventions.max_magnitude = node["max_magnitude"].size();
  conventions.epsilon = node["epsilon"].size();
  conventions.sized_window = node["sized_window"].flag();
  return contract;
}

const Language* read_language(const Node& name) {
  for (const Language* language : languages()) {
    if (language->name == name.text()) return language;
  }
  name.expect(name.text() == no_language, "a known name, not " + excerpt(name.text()));
  return nullptr;
}

Report read_report(const Node& root) {
  if (root["format"].count() != report_format) {
    fail("it has format {}, and this version reads format {}", root["format"].count(),
         report_format);
  }
  Report report;
  if (root.has("task")) {
    const Toolkit* toolkit = find_toolkit(root["task"].text());
    if (toolkit == nullptr) fail("this version has no task {}", excerpt(root["task"].text()));
    report.task = &toolkit->task;
  }
  report.version = root["version"].text();
  report.subject.name = root["subject"].text();
  for (const Node& word : root["subject_arguments"].list())
    report.subject.arguments.push_back(word.text());
  report.subject.fingerprint = root["subject_fingerprint"].text();
  if (root.has("language")) report.subject.language = read_language(root["language"]);
  if (root.has("subject_function")) report.subject.function = root["subject_function"].text();
  if (root.has("subject_import")) report.subject.import = root["subject_import"].text();
  if (root.has("interpreter")) report.subject.interpreter = root["interpreter"].text();
  for (const Node& task : root.list_at("other_tasks"))
    report.subject.other_tasks.push_back(task.text());
  for (const Node& note : root.list_at("notes")) report.notes.push_back(note.text());
  report.contract = read_contract(root);
  report.task = &report.task->under(report.contract);
  report.both_oracles = root["oracle"].text() == "both";
  report.cases.seed = root["seed"].count();
  report.cases.generated = root["generated"].count();
  report.cases.corpus = !root.has("corpus") || root["corpus"].flag();
  report.cases.file = root["cases_file"].text();
  report.cases.fingerprint = root["cases_fingerprint"].text();
  report.cases.shard_count = root["shard_count"].count();
  report.cases.shards.clear();
  for (const Node& shard : root["shards"].list()) {
    shard.expect(shard.count() >= 1 && shard.count() <= report.cases.shard_count,
                 "from 1 to shard_count");
    report.cases.shards.insert(shard.count());
  }
  root["shards"].expect(!report.cases.shards.empty(), "a list of at least one shard");
  for (const Node& id : root["campaigns"].list()) report.fuzzing.campaigns.insert(id.text());
  report.fuzzing.seconds = root["seconds"].size();
  report.fuzzing.coverage = root["coverage"].flag();
  const Reader reader(*report.task);
  report.tally = read_tally(root, reader);
  for (const Node& cause : root.list_at("causes")) report.causes.push_back(reader.cause(cause));
  if (root.has("fits_by_window") && root["fits_by_window"].flag()) {
    Fit& fit = report.window_fit.emplace(Fit{{}, root["fits"]["grade"].choice<Grade>()});
    for (const Node& flag : root["fits"]["flags"].list()) fit.flags.push_back(flag.text());
  }
  report.is_fit_refuted = root.has("fit_refuted") && root["fit_refuted"].flag();
  report.unreached = read_lines(root.list_at("unreached"));
  return report;
}

}  // namespace

Report from_json(const std::string& name, const std::string& text) {
  try {
    return read_report({nlohmann::json::parse(text), ""});
  } catch (const nlohmann::json::exception& error) {
    const std::string_view cause = error.what();  // After the library's "[json.exception...] ".
    fail("{} is not JSON: {}", name, printable(cause.substr(cause.find(' ') + 1, 300)));
  } catch (const RunError& error) {
    fail("{} is not a clipcheck report: {}", name, error.what());
  }
}

}  // namespace clipcheck
