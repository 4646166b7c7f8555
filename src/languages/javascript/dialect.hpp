#pragma once

#include <fmt/format.h>

#include "languages/script.hpp"

namespace clipcheck {

/// runner.mjs makes `clipcheckChoice` a global. A statement's choice starts with a word, since its
/// forerunner may lack a semicolon.
inline std::string javascript_choice(const Spot& spot, const std::string& original,
                                     std::span<const Choice> choices, std::string_view /*indent*/) {
  std::string text = fmt::format(
      "{}(clipcheckChoice < {} || clipcheckChoice > {} ? ({}) : ", spot.is_statement ? "void " : "",
      choices.front().number, choices.back().number, original);
  for (const auto& [number, changed] : choices)
    text += fmt::format("clipcheckChoice === {} ? ({}) : ", number, changed);
  return text + fmt::format("({}))", original);
}

inline constexpr Dialect javascript_dialect{"NODE", "node", "javascript/runner.mjs",
                                            javascript_choice};

}  // namespace clipcheck
