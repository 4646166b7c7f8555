// Causes in a JSON report, with their steps, lines and repairs.
#include "report/json_node.hpp"
#include "report/wording.hpp"

namespace clipcheck::stored {

void transfer(const Node& n, SourceLine& line) {
  n.member("file", line.file);
  n.member("line", line.line);
  n.member("text", line.text);
}

void transfer(const Node& n, Suspect& suspect) {
  transfer(n, suspect.line);
  if (!n.has("failing", suspect.failing != 0)) return;
  n.member("failing", suspect.failing);
  n.member("passing", suspect.passing);
  n.member("passing_traced", suspect.passing_traced);
  n.member("branch", suspect.is_of_a_branch);
}

/// An integer beyond 64 bits is a string.
void transfer(const Node& n, Operand& operand) {
  if (n.is_read()) {
    n.expect(n.json.is_number() || n.json.is_string(), "a number");
    operand = Operand::from_text(n.json.is_string() ? n.json.get<std::string>() : n.json.dump());
  } else if (operand.digits.empty()) {
    transfer_numbers(n, {&operand.value, 1});
    n.json = Json(n.json[0]);
  } else {
    const Json whole = Json::parse(operand.digits, nullptr, false);
    n.json = whole.is_number_integer() ? whole : Json(operand.digits);
  }
}

void transfer(const Node& n, Event& event) {
  transfer(n, event.line);
  n.member("values", event.values);
  n.optional("if_unsigned", event.if_unsigned, !event.if_unsigned.empty());
  n.optional("result", event.result);
  n.member("operator", event.operation);
  n.member("event", event.sort);
}

void transfer(const Node& n, Step& step) {
  n.member("why", step.why);
  transfer(n, step.event);
  n.optional("near_values", step.near_values, step.why == Step::Why::parts);
}

void transfer(const Node& n, NearPass& near) {
  transfer_case(n, near.input);
  n.member("how", near.how);
  n.optional("parts_at", near.parting);
}

void transfer(const Node& n, Effect& effect) {
  n.member("mended", effect.mended);
  n.member("newly_failing", effect.newly_failing);
  n.member("still_failing", effect.still_failing);
  n.member("rounded_worse", effect.rounded_worse);
}

/// A list of changed lines, each of which also says what was found of them all together.
void transfer_repair(const Node& n, std::optional<Repair>& given) {
  Repair repair = given.value_or(Repair{});
  n.items(repair.changes, [&](const Node& one, LineChange& change) {
    one.member("file", change.file);
    one.member("line", change.line);
    one.member("before", change.before);
    one.member("after", change.after);
    one.member("checked_on", repair.checked);
    one.optional("effect", repair.effect, repair.effect.has_value());
    one.optional("caveat", repair.caveat, !repair.caveat.empty());
  });
  if (!repair.changes.empty()) given = std::move(repair);
}

void transfer(const Node& n, Cause& cause) {
  n.member("kind", cause.kind);
  n.member("when", cause.when);
  Finding common{cause.count, cause.original, 0, cause.origin, cause.witness};
  transfer_finding(n, cause.kind, common);
  std::tie(cause.count, cause.original, cause.origin, cause.witness) =
      std::tie(common.count, common.first, common.origin, common.witness);
  if (!n.is_read()) {
    const Entry entry{cause.kind, cause.count, cause.witness, cause.original, cause.origin, &cause};
    if (cause.sentence.empty()) cause.sentence = sentence_on(n.report, entry);
    cause.test = regression_test(n.report, *n.presentation, entry);
  }
  n.member("kinds", cause.kinds);
  n.optional("near_pass", cause.near_pass);
  if (n.has("repairs")) transfer_repair(n["repairs"], cause.repair);
  if (n.has("lead", cause.lead.has_value())) transfer_repair(n["lead"], cause.lead);
  n.optional("sentence", cause.sentence);
  n.optional("steps", cause.steps);
  n.optional("why_no_steps", cause.why_no_steps, !cause.why_no_steps.empty());
  n.optional("trace", cause.trace, !cause.trace.empty() && n.presentation->trace);
  n.optional("lopsided", cause.is_slip);
  n.member("lines", cause.lines);
  n.member("convention", cause.is_excusable);
  n.optional("excused_by", cause.flags);
  transfer_traits(n["with"], cause.condition.with);
  transfer_traits(n["without"], cause.condition.without);
  n.optional("test", cause.test);
}

}  // namespace clipcheck::stored
