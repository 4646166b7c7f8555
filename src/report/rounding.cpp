#include "report/rounding.hpp"

#include <fmt/format.h>

#include <cmath>

#include "task/exact_clipper.hpp"

namespace clipcheck {
namespace {

/// On whole numbers of up to 11 bits, even floats subtract and multiply without error. The shrinker
/// prefers such cases, so a fault of logic mostly has one for its witness.
bool is_of_small_whole_numbers(const Rows& input) {
  return std::all_of(input.values.begin(), input.values.end(),
                     [](double v) { return v == std::trunc(v) && std::fabs(v) < 2048; });
}

bool looks_like_rounding(const Cause& cause) {
  if (cause.is_excusable) return false;
  if (cause.pattern)
    return cause.pattern == Pattern::corner_hang || cause.pattern == Pattern::overflow;
  return cause.witness.harm.severity == Severity::hairline ||
         !is_of_small_whole_numbers(cause.witness.input);
}

}  // namespace

std::string exact_clipper_text(const Report& report, const Entry& entry) {
  const ExactClipper* exact = exact_clipper_for(*report.task);
  const Cause* cause = entry.cause;
  const bool is_of_rounding = cause != nullptr ? !cause->repair && looks_like_rounding(*cause)
                                               : grade_left(entry.kind) != Grade::broken;
  if (exact == nullptr || !is_of_rounding || report.contract.rule != Rule::closed) return {};
  const SubjectFacts& subject = report.subject;
  const Language& language = subject.language != nullptr             ? *subject.language
                             : find_builtin(subject.name) != nullptr ? language_of_libraries()
                                                                     : language_that_all_can_call();
  return fmt::format("{}An exact clipper has no such fault: {}.",
                     cause != nullptr && !cause->pattern ? "This looks like rounding. " : "",
                     language.exact_clipper(*exact, report.contract.type));
}

}  // namespace clipcheck
