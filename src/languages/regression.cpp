#include "languages/regression.hpp"

#include <fmt/format.h>

#include "task/literals.hpp"
#include "task/text.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {

std::string identifier(std::string_view name) {
  std::string text(name);
  std::replace(text.begin(), text.end(), '-', '_');
  return text;
}

std::string Regression::in_range(std::string_view value, std::string_view both) const {
  const Assertion range = assertion.value_or(Assertion{});
  if (range.low == range.high) return fmt::format("{} == {}", value, range.low);
  std::vector<std::string> tests;
  if (std::isfinite(range.low))
    tests.push_back(fmt::format("{} >= {}", value, c_numbers({&range.low, 1})));
  if (std::isfinite(range.high))
    tests.push_back(fmt::format("{} <= {}", value, c_numbers({&range.high, 1})));
  return fmt::to_string(fmt::join(tests, fmt::format(" {} ", both)));
}

bool Regression::needs_judge() const {
  if (toolkit_of(task).assertion != nullptr) return !assertion;
  const bool is_of_rounding_or_form = !is_breakdown(kind) && !is_wrong_at_a_point(kind);
  return (is_region && is_of_rounding_or_form) || toolkit_of(task).slack == nullptr;
}

double Regression::slack() const {
  if (grade_left(kind) != Grade::broken) return 0;
  const double magnitude =
      largest_magnitude(numbers_in(task.shape.fields, task.shape.fields[0], witness.input));
  const double tau = saturated(tolerance<Extended>(magnitude, contract));
  const double wide = toolkit_of(task).slack(witness.input, tau);
  return parse_number(fmt::format("{:.1e}", wide)).value_or(tau);
}

std::string Regression::arguments() const {
  std::vector<std::string> texts;
  for (const Field& field : task.shape.fields) {
    const std::string json = field_json(task.shape, field, witness.input);
    texts.push_back(field.form() == Form::paths ? json.substr(1, json.size() - 2) : json);
  }
  return fmt::to_string(fmt::join(texts, ", "));
}

std::string Regression::import(const std::string& usual) const {
  std::string text = own_import;
  for (std::size_t at; (at = text.find("%name%")) != std::string::npos;)
    text.replace(at, 6, function);
  return text.empty() ? usual : text;
}

}  // namespace clipcheck
