// Cases, answers and witnesses in a JSON report.
#include <bitset>

#include "base/numbers.hpp"
#include "report/entries.hpp"
#include "report/json_node.hpp"
#include "task/domain.hpp"
#include "task/simplicity.hpp"

namespace clipcheck::stored {
namespace {

/// JSON has no NaN or infinity, so those are strings.
void transfer_number(const Node& n, Json& item, double& v) {
  if (n.is_read()) {
    const auto number = item.is_number()   ? item.get<double>()
                        : item.is_string() ? parse_number(item.get<std::string>())
                                           : std::nullopt;
    n.expect(number.has_value(), "made of numbers");
    v = number.value_or(0);
  } else if (!std::isfinite(v)) {
    item = std::isnan(v) ? "nan" : v > 0 ? "inf" : "-inf";
  } else {
    const bool is_whole =
        std::fabs(v) < 0x1p53 && v == std::trunc(v) && !(v == 0 && std::signbit(v));
    item = is_whole ? Json(static_cast<std::int64_t>(v)) : Json(v);
  }
}

/// Adds rows of that form to `rows`, or writes those from `first` on. `width` is that of the one
/// row, or of each point of a nested form's `count` rows.
void transfer_rows(const Node& n, Form form, std::size_t width, Rows& rows, std::size_t first,
                   std::size_t count) {
  const auto next = [&](std::size_t place) {
    if (n.is_read()) rows.values.resize((place = rows.values.size()) + width);
    return std::span(rows.values.data() + place, width);
  };
  const auto size_of = [&](const Node& list, std::size_t size) {
    list.expect(list.json.is_array(), "a list");
    if (!n.is_read()) list.hold(size);
    return list.json.size();
  };
  const bool has_rows = is_nested(form) && form != Form::points;
  for (std::size_t r = 0, end = has_rows ? size_of(n, count) : 1; r < end; ++r) {
    const Row row = n.is_read() ? Row() : rows[first + r];
    const std::size_t start = n.is_read() ? 0 : row.data() - rows.values.data();
    if (form == Form::whole) transfer_number(n, n.json, next(start)[0]);
    if (form == Form::numbers) transfer_numbers(n, next(start));
    if (is_nested(form)) {
      const Node path = has_rows ? n.at(r) : n;
      for (std::size_t i = 0, points = size_of(path, row.size() / width); i < points; ++i)
        transfer_numbers(path.at(i), next(start + i * width));
    }
    if (n.is_read()) rows.end_row();
  }
}

}  // namespace

void transfer_numbers(const Node& n, std::span<double> values) {
  n.hold(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) transfer_number(n, n.json[i], values[i]);
}

void transfer_case(const Node& n, Rows& input) {
  const Shape& shape = n.report.task->shape;
  std::size_t row = 0;
  for (const Field& field : shape.fields) {
    const std::size_t count = row == 0 && !n.is_read() ? rows_of_first(shape.fields, input) : 1;
    transfer_rows(n[std::string(field.key)], field.form(),
                  field.width != 0 ? field.width : field.axes, input, row, count);
    row += count;
  }
  if (n.is_read())
    n.expect(is_case(shape, input, Type::f64), "a valid, finite case with min <= max");
}

void transfer_answer(const Node& n, Rows& answer) {
  const Task& task = *n.report.task;
  if (n.is_read() ? n.json.is_null() : answer.empty() && task.reply == Form::numbers) return;
  if (task.reply != Form::flag)
    return transfer_rows(n, task.reply, task.reply_numbers, answer, 0, answer.size());
  bool is_yes = !answer.empty();
  transfer(n, is_yes);
  if (is_yes) answer = Rows{Row{}};
}

void transfer_witness(const Node& n, Kind kind, Witness& witness, bool has_expected) {
  transfer_case(n, witness.input);
  if (n.has("expected", has_expected)) transfer_answer(n["expected"], witness.expected);
  n.expect(witness.expected.is_finite(), "a witness whose expected answer is finite");
  if (const Node actual = n["actual"]; !is_unanswered(kind))
    transfer_answer(actual, witness.actual);
  n.member("detail", witness.detail);
  Harm& harm = witness.harm;
  if (!n.has("point", !harm.point.empty())) return;
  if (n.is_read()) harm.point.resize(n.report.task->shape.fields[0].axes);
  transfer_numbers(n["point"], harm.point);
  n["point"].expect(Rows{harm.point}.is_finite(), "finite");
  n.member("error", harm.size);
  n.member("severity", harm.severity);
}

void transfer_finding(const Node& n, Kind kind, Finding& finding) {
  n.member("count", finding.count);
  n["count"].expect(finding.count > 0, "positive");
  transfer_witness(n, kind, finding.witness);
  n.derived("replay",
            [&] { return replay_command(n.report, *n.presentation, finding.witness.input, kind); });
  n["original"].member("origin", finding.origin);
  transfer_case(n["original"], finding.first);
  if (n.is_read()) finding.complexity = complexity(n.report.task->shape, finding.first);
}

void transfer_traits(const Node& n, Traits& traits) {
  const std::span<const Trait> table = n.report.task->shape.traits;
  std::bitset<64> bits(traits);
  transfer_flags(n, table, [&](const Trait& one) { return bits[&one - table.data()]; });
  traits = bits.to_ullong();
}

}  // namespace clipcheck::stored
