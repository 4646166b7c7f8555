#include <fmt/core.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <ostream>
#include <stdexcept>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "base/types.hpp"
#include "shapes/segment/judge.hpp"
#include "subjects/call.hpp"
#include "testing/testing.hpp"

namespace clipcheck {

std::ostream& operator<<(std::ostream& out, const Case& c) { return out << format_case(c); }

namespace testing {
namespace {

Truth checked_truth(const Case& c, Type type) {
  if (!fits(c, type)) {
    throw std::invalid_argument(fmt::format(
        "the case {} must be finite, have min <= max and fit {}", format_case(c), name_of(type)));
  }
  return rational_oracle(c, type);
}

/// Nothing if the clipper skips the case.
std::optional<Result> try_case(const Clipper& clipper, const Case& c, const Contract& contract,
                               Grade require) {
  const Truth truth = checked_truth(c, contract.type);
  std::optional<Answer> answer;
  std::optional<Kind> kind = Kind::crash;
  std::string actual = "threw an exception";
  try {
    answer = clipper(c);
    if (!answer) return std::nullopt;
  } catch (const std::exception& error) {
    actual = fmt::format("threw: {}", error.what());
  } catch (...) {
  }
  if (answer) kind = judge(c, truth, *answer, contract).kind;
  if (grade_left(kind) >= require) return Result{};
  return Result{
      false, kind, c,
      fmt::format("{}: {}\n  segment   {}\n  window    {}\n  expected  {}\n  actual    {}",
                  name_of(grade_left(kind)), name_of(*kind), format_numbers(coordinates(c.segment)),
                  format_numbers(coordinates(c.window)),
                  format_answer(right_answer(truth, contract.rule)),
                  answer ? format_answer(*answer) : actual)};
}

}  // namespace

Answer expected_answer(const Case& c, const Contract& contract) {
  return right_answer(checked_truth(c, contract.type), contract.rule);
}

std::optional<Kind> finding(const Case& c, const Answer& answer, const Contract& contract) {
  return judge(c, checked_truth(c, contract.type), answer, contract).kind;
}

std::optional<Answer> Clipper::operator()(const Case& c) const {
  if (plugin_ == nullptr) return function_(c.segment, c.window);
  const Reply reply = to_reply(call_function(plugin_, c), c);
  if (reply.status == Reply::Status::skipped) return std::nullopt;
  return reply.answer;
}

std::ostream& operator<<(std::ostream& out, const Result& result) {
  return out << (result.passed ? "passed" : result.message);
}

Result check_case(const Clipper& clipper, const Case& c, const Contract& contract, Grade require) {
  return try_case(clipper, c, contract, require).value_or(Result{});
}

Result check(const Clipper& clipper, const Options& options) {
  if (options.cases <= 0) throw std::invalid_argument("Options::cases must be positive");
  const auto cases = any_cases(options.contract);
  Result smallest;
  const auto property = [&] {
    const auto result = try_case(clipper, *cases, options.contract, options.require);
    RC_PRE(result.has_value());
    // While shrinking, only the same kind counts. RapidCheck moves to each case that fails.
    if (result->passed || (smallest.kind && smallest.kind != result->kind)) return true;
    smallest = *result;
    return false;
  };
  rc::detail::TestParams parameters;
  parameters.seed = options.seed;
  parameters.maxSuccess = options.cases;
  rc::detail::TestListenerAdapter silent;
  const auto outcome =
      rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters, silent,
                                std::unordered_map<std::string, rc::detail::Reproduce>{});
  if (smallest.passed && !outcome.is<rc::detail::SuccessResult>()) {
    return {.passed = false, .message = "too few cases were judged: the clipper skips nearly all"};
  }
  return smallest;
}

}  // namespace testing
}  // namespace clipcheck
