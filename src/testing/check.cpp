#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <ostream>
#include <stdexcept>

#include "base/names.hpp"
#include "base/numbers.hpp"
#include "causes/causes.hpp"
#include "causes/tally.hpp"
#include "causes/terms.hpp"
#include "shapes/path/rows.hpp"
#include "shapes/polyline/task.hpp"
#include "shapes/ray/task.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/task.hpp"
#include "task/domain.hpp"
#include "task/simplicity.hpp"
#include "task/text.hpp"
#include "testing/subject.hpp"

namespace clipcheck {

std::ostream& operator<<(std::ostream& out, const Case& c) { return out << format_case(c); }

std::ostream& operator<<(std::ostream& out, const PathCase& c) {
  return out << case_line(polyline_task().shape, rows_of(c));
}

std::ostream& operator<<(std::ostream& out, const RayCase& c) {
  return out << format_numbers(rows_of(c, 3).all());
}

namespace testing {
namespace {

const Rows& checked(const Task& task, const Rows& input, Type type) {
  if (is_case(task.shape, input, type)) return input;
  throw std::invalid_argument(fmt::format(
      "the case {} must be valid for the task {}, be finite, have min <= max and fit {}",
      abridged(format_numbers(input.all())), task.name, name_of(type)));
}

/// A clipper's reply to a case, and the verdict on it.
struct Attempt {
  Attempt(const Clipper& clipper, Rows given, const Contract& contract)
      : task(clipper.subject().task.under(contract)), input(std::move(given)) {
    try {
      if (in_domain(task.shape, input, contract)) reply = clipper.subject().ask(task, input);
    } catch (const std::exception& error) {
      reply = {Reply::Status::crashed, {}, fmt::format("threw: {}", error.what())};
    } catch (...) {
      reply = {Reply::Status::crashed, {}, "threw an exception"};
    }
    verdict = judge_reply(task, input, reply, contract);
  }

  [[nodiscard]] Trial trial() const { return {task, input, reply, verdict}; }

  [[nodiscard]] Result result(Grade require) const {
    const std::optional<Kind> kind = verdict.kind;
    if (grade_left(kind) >= require) return {};
    const Shape& shape = task.shape;
    Result failed{false, kind,
                  shape.other_terms != nullptr        ? convex_case_of(task, input)
                  : is_nested(shape.fields[0].form()) ? AnyCase(path_case_of(input))
                  : &shape == &clip_task().shape      ? AnyCase(case_of(input))
                                                      : AnyCase(ray_case_of(input)),
                  fmt::format("{}: {}", name_of(grade_left(kind)), name_of(*kind))};
    for (const Field& field : shape.fields)
      failed.message += fmt::format("\n  {:<9} {}", field.name, field_text(shape, field, input));
    failed.message +=
        fmt::format("\n  expected  {}\n  actual    {}", answer_line(task, verdict.expected),
                    kind == Kind::crash ? reply.detail : answer_line(task, reply.answer));
    return failed;
  }

  const Task& task;
  Rows input;
  Reply reply{Reply::Status::skipped};
  Verdict verdict;
};

Rows shrunk_witness(const Clipper& clipper, const clipcheck::Cause& cause,
                    const Contract& contract) {
  const auto shows_it = [&](const Rows& input) {
    return can_witness(Attempt(clipper, input, contract).trial(), cause);
  };
  for (Rows best = cause.witness.input;;) {
    const auto steps = simpler_cases(clipper.subject().task.under(contract).shape, best, contract);
    const auto next = std::find_if(steps.begin(), steps.end(), shows_it);
    if (next == steps.end()) return best;
    best = *next;
  }
}

Tally tally_of(const Clipper& clipper, const Options& options) {
  const Contract& contract = options.contract;
  const Task& task = clipper.subject().task.under(contract);
  const auto families = task.shape.families(contract);
  Tally tally;
  Counts counts;
  for (int i = 0; i < options.cases; ++i) {
    const Attempt attempt(clipper,
                          generate(task.shape, families[i % families.size()], options.seed,
                                   i / families.size(), contract),
                          contract);
    tally.add(attempt.trial(), counts, [] { return ""; });
  }
  return tally;
}

void add_fit(Result& result, const Fit& fit) {
  result.fits = fit.flags;
  result.message += fmt::format("\nIt is broken only by convention: with {} it is {}.",
                                fmt::join(fit.flags, " "), name_of(fit.grade));
}

/// Returns whether the clipper follows other terms than the contract's.
bool explain_by_terms(Result& result, const Clipper& clipper, Options options) {
  const auto sample = [&](const Contract& contract, std::span<const Rows> cases) {
    std::vector<Verdict> verdicts;
    for (const Rows& input : cases) {
      if (const Attempt attempt(clipper, input, contract); attempt.reply.is_judged())
        verdicts.push_back(attempt.verdict);
    }
    return verdicts;
  };
  const auto terms = followed_terms(clipper.subject().task, options.contract, sample);
  if (!terms) return false;
  options.contract = terms->contract;
  options.require = Grade::approximate;
  if (Result own = check(clipper, options); own.passed) {
    add_fit(result, {terms->flags, tally_of(clipper, options).grade()});
  } else {
    result = std::move(own);
    if (!result.fits.empty())
      result.fits.insert(result.fits.begin(), terms->flags.begin(), terms->flags.end());
    result.message += fmt::format("\nIt was judged with the flags {}, since {}.",
                                  fmt::join(terms->flags, " "), terms->evidence);
  }
  return true;
}

/// RapidCheck stops at the first failure. Causes and conventions take a whole run.
void add_causes(Result& result, const Clipper& clipper, const Options& options) {
  if (explain_by_terms(result, clipper, options)) return;
  const Contract& contract = options.contract;
  const Task& task = clipper.subject().task.under(contract);
  const Tally tally = tally_of(clipper, options);
  if (const auto fit = tally.fit(contract, task.shape)) add_fit(result, *fit);
  if (tally.evidence.failing.empty()) return;
  const auto ask = [&](std::span<const Rows> cases) {
    std::vector<Observation> outcomes;
    for (const Rows& input : cases)
      outcomes.push_back(observation_of(Attempt(clipper, input, contract).trial()));
    return outcomes;
  };
  std::vector<Failure> failures = failures_of(tally.evidence, task, contract);
  const std::vector<Group> groups =
      group_failures(failures, tally.evidence, {}, {task, contract, ask});
  auto causes = causes_of(groups, failures, tally.evidence, task, contract);
  put_gravest_first(causes);
  for (const clipcheck::Cause& cause : causes) {
    result.causes.push_back({cause.kind, cause.count, cause.when,
                             case_line(task.shape, shrunk_witness(clipper, cause, contract))});
    result.message +=
        fmt::format("\n{}{}{}, as on {}", name_of(cause.kind), cause.when.empty() ? "" : " when ",
                    cause.when, result.causes.back().witness);
  }
}

}  // namespace

Result check_rows(const Clipper& clipper, const Rows& input, Fields fields,
                  const Contract& contract, Grade require) {
  const Task& task = clipper.subject().task.under(contract);
  require_suited(task, contract);
  const auto has_same_key = [](const Field& a, const Field& b) { return a.key == b.key; };
  if (!std::equal(fields.begin(), fields.end(), task.shape.fields.begin(), task.shape.fields.end(),
                  has_same_key)) {
    throw std::invalid_argument(fmt::format("the task {} takes another type of case", task.name));
  }
  return Attempt(clipper, checked(task, input, contract.type), contract).result(require);
}

Answer expected_answer(const Case& c, const Contract& contract) {
  return answer_of(
      right_answer(clip_task(), checked(clip_task(), rows_of(c), contract.type), contract));
}

std::optional<Kind> finding(const Case& c, const Answer& answer, const Contract& contract) {
  return judge_reply(clip_task(), checked(clip_task(), rows_of(c), contract.type),
                     {.answer = rows_of(answer)}, contract)
      .kind;
}

std::ostream& operator<<(std::ostream& out, const Result& result) {
  return out << (result.passed ? "passed" : result.message);
}

Result check_case(const Clipper& clipper, const Case& c, const Contract& contract, Grade require) {
  return check_rows(clipper, rows_of(c), clip_task().shape.fields, contract, require);
}

template <std::same_as<PathCase> C>
Result check_case(const Clipper& clipper, const C& c, const Contract& contract, Grade require) {
  const auto& ends = c.paths.ends;
  if (ends.empty() || !std::is_sorted(ends.begin(), ends.end()) ||
      ends.back() != c.paths.points.size()) {
    throw std::invalid_argument("Paths::ends must ascend to the number of points");
  }
  return check_rows(clipper, rows_of(c), polyline_task().shape.fields, contract, require);
}

template Result check_case(const Clipper&, const PathCase&, const Contract&, Grade);

template <std::same_as<RayCase> C>
Result check_case(const Clipper& clipper, const C& c, const Contract& contract, Grade require) {
  return check_rows(clipper, rows_of(c, contract.ray.dimensions == 2 ? 2 : 3),
                    ray_task(Asked::hit).shape.fields, contract, require);
}

template Result check_case(const Clipper&, const RayCase&, const Contract&, Grade);

Result check(const Clipper& clipper, const Options& options) {
  if (options.cases <= 0) throw std::invalid_argument("Options::cases must be positive");
  require_suited(clipper.subject().task, options.contract);
  const auto cases =
      family_cases(clipper.subject().task.under(options.contract).shape, options.contract);
  Result smallest;
  Severity severity = Severity::hairline;
  const auto property = [&] {
    const Attempt attempt(clipper, *cases, options.contract);
    RC_PRE(attempt.reply.status != Reply::Status::skipped);
    // RapidCheck moves to each case that fails. Only one of the same kind, and as grave, counts.
    const Verdict& verdict = attempt.verdict;
    if (grade_left(verdict.kind) >= options.require || verdict.harm.severity < severity ||
        (smallest.kind && smallest.kind != verdict.kind)) {
      return true;
    }
    if (smallest.passed) severity = verdict.harm.severity;
    smallest = attempt.result(options.require);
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
  if (grade_left(smallest.kind) == Grade::broken) add_causes(smallest, clipper, options);
  return smallest;
}

}  // namespace testing
}  // namespace clipcheck
