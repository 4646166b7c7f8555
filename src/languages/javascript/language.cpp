#include "languages/language.hpp"

#include <fmt/format.h>

#include "languages/regression.hpp"
#include "languages/script.hpp"

namespace clipcheck {
namespace {

/// runner.mjs makes `clipcheckChoice` and `clipcheckChosen` globals. A choice that starts a
/// statement starts with a word, since the statement before may lack a semicolon.
std::string javascript_choice(const Spot& spot, const std::string& original,
                              std::span<const Choice> choices, std::string_view /*indent*/) {
  std::string text = fmt::format("{}(clipcheckChoice < {} || clipcheckChoice > {} ? ({}) : ",
                                 spot.is_statement ? "clipcheckChosen" : "", choices.front().number,
                                 choices.back().number, original);
  for (const auto& [number, changed] : choices)
    text += fmt::format("clipcheckChoice === {} ? ({}) : ", number, changed);
  return text + fmt::format("({}))", original);
}

constexpr Dialect javascript_dialect{
    "node", "javascript/runner.mjs", javascript_choice, {.comparisons = "< <= > >= === !=="}};

std::unique_ptr<Program> open_javascript(const ProgramOptions& options) {
  return open_script(options, javascript_dialect);
}

}  // namespace

constinit const Language javascript_language{"javascript", ".js .mjs .cjs", open_javascript,
                                             javascript_regression_test, "NODE"};

// Node cannot import it without our loader.
constinit const Language typescript_language{"typescript", ".ts .mts .cts .tsx", open_javascript,
                                             [](const Regression&) { return std::string(); },
                                             "NODE"};

}  // namespace clipcheck
