#include "languages/language.hpp"

#include <fmt/format.h>

#include "languages/regression.hpp"
#include "languages/script.hpp"

namespace clipcheck {
namespace {

/// runner.py makes `clipcheck_choice` a built-in name.
std::string python_choice(const Spot& spot, const std::string& original,
                          std::span<const Choice> choices, std::string_view indent) {
  const std::string is_other = fmt::format("not {} <= clipcheck_choice <= {}",
                                           choices.front().number, choices.back().number);
  if (spot.is_statement) {
    std::string text = fmt::format("if {}: {}", is_other, original);
    for (const auto& [number, changed] : choices)
      text += fmt::format("\n{}elif clipcheck_choice == {}: {}", indent, number, changed);
    return text + fmt::format("\n{}else: {}", indent, original);
  }
  std::string text = fmt::format("(({}) if {} else ", original, is_other);
  for (const auto& [number, changed] : choices)
    text += fmt::format("({}) if clipcheck_choice == {} else ", changed, number);
  return text + fmt::format("({}))", original);
}

constexpr Dialect python_dialect{
    "python3", "python/runner.py", python_choice, {.bits = "& | ^ and or", .negation = "(not {})"}};

}  // namespace

constinit const Language python_language{
    "python", ".py",
    [](const ProgramOptions& options) { return open_script(options, python_dialect); },
    python_regression_test, "PYTHON"};

}  // namespace clipcheck
