#include "languages/regression.hpp"

#include <fmt/format.h>

#include "task/text.hpp"
#include "task/tolerance.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

std::string identifier(std::string_view name) {
  std::string text(name);
  std::replace(text.begin(), text.end(), '-', '_');
  return text;
}

bool Regression::needs_judge() const {
  const bool is_of_rounding_or_form = !is_breakdown(kind) && !is_wrong_at_a_point(kind);
  return (is_region && is_of_rounding_or_form) || toolkit_of(task).slack == nullptr;
}

double Regression::slack() const {
  if (grade_left(kind) != Grade::broken) return 0;
  const double magnitude = largest_magnitude(shape);
  const double tau = saturated(tolerance<Extended>(magnitude, contract));
  const double wide = toolkit_of(task).slack(witness.input, tau);
  return parse_number(fmt::format("{:.1e}", wide)).value_or(tau);
}

std::string Regression::argument() const {
  if (task.shape.form != Form::paths) return "[" + format_numbers(shape, ", ") + "]";
  const std::string paths = shape_text(task.shape, witness.input);
  return task.shape.is_region ? paths : paths.substr(1, paths.size() - 2);
}

std::string Regression::import(const std::string& usual) const {
  std::string text = own_import;
  for (std::size_t at; (at = text.find("%name%")) != std::string::npos;)
    text.replace(at, 6, function);
  return text.empty() ? usual : text;
}

}  // namespace clipcheck
