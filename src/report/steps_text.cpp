#include "report/wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "base/text.hpp"

namespace clipcheck {
namespace {

std::string operand_text(const Operand& operand) {
  const double v = operand.value;
  if (!operand.digits.empty()) return operand.digits;
  if (std::isfinite(v)) return fmt::to_string(v);
  return std::isnan(v) ? "NaN" : v > 0 ? "Infinity" : "-Infinity";
}

/// "0 >= 1"; or "0 with 1" where the operator is not known.
std::string with_values(const Event& event, std::span<const Operand> values) {
  const std::vector<std::string_view> operators = split_words(event.operation);
  std::string text;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (i > 0) text += fmt::format(" {} ", i <= operators.size() ? operators[i - 1] : "with");
    text += operand_text(values[i]);
  }
  return text;
}

/// In C and C++, only the operation that has trapped is known.
std::string_view trap_text(const Event& event) {
  if (event.sort == Event::Sort::overflow)
    return "a number is too large for the integer that takes it";
  if (event.sort == Event::Sort::infinity)
    return event.operation == "/" ? "a division gives infinity" : "a result overflows to infinity";
  if (event.operation == "*") return "0 * Infinity gives NaN";
  if (event.operation == "/") return "0 / 0, or Infinity / Infinity, gives NaN";
  return "NaN arises here";
}

std::string outcome_text(const Event& event) {
  if (event.values.empty()) return std::string(trap_text(event));
  const std::string sum = with_values(event, event.values);
  switch (event.sort) {
    case Event::Sort::overflow:
      return sum + " overflows its integer type";
    case Event::Sort::infinity:
      return sum + (event.operation == "/" && event.values.back().value == 0
                        ? " divides by zero"
                        : " overflows to infinity");
    case Event::Sort::nan:
      return sum + " is NaN";
    default:
      if (event.result) return fmt::format("{} is {}", sum, *event.result);
      return "it compares " + sum +
             (event.if_unsigned.empty()
                  ? ""
                  : " (if unsigned, " + with_values(event, event.if_unsigned) + ")");
  }
}

std::string code_text(const Event& event) {
  return fmt::format("{}:{}  {}", event.line.file, event.line.line, event.line.text);
}

}  // namespace

std::string steps_text(std::span<const Step> steps) {
  std::vector<std::string> lines;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const auto& [why, event, near_values] = steps[i];
    const bool is_first = i == 0 || steps[i - 1].why != why;
    if (is_first && why == Step::Why::cycle) lines.emplace_back("over and over:");
    if (is_first && why == Step::Why::last) lines.emplace_back("its last comparisons:");
    lines.push_back(code_text(event));
    lines.push_back("  " + outcome_text(event));
    if (why == Step::Why::parts) {
      lines.back() +=
          fmt::format("; the near pass goes the other way, on {}", with_values(event, near_values));
    }
  }
  return fmt::to_string(fmt::join(lines, "\n"));
}

std::string trace_text(std::span<const Event> comparisons) {
  std::string text;
  for (const Event& event : comparisons)
    text += fmt::format("{}{}  ->  {}", text.empty() ? "" : "\n", code_text(event),
                        outcome_text(event));
  return text;
}

}  // namespace clipcheck
