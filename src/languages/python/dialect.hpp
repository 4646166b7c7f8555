#pragma once

#include <fmt/format.h>

#include "languages/script.hpp"

namespace clipcheck {

/// runner.py makes `clipcheck_choice` a built-in name.
inline std::string python_choice(const Spot& spot, const std::string& original,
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

inline constexpr Dialect python_dialect{"PYTHON", "python3", "python/runner.py", python_choice};

}  // namespace clipcheck
