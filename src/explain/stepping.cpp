#include "explain/stepping.hpp"

#include "steps/choice.hpp"
#include "steps/patterns.hpp"

namespace clipcheck {
namespace {

/// Shrinking puts many a witness on the border, so its cause's other cases must be there too. Nine
/// in ten will do, since a cut can put a point there.
bool needs_border(std::size_t group, std::span<const Failure> failures, const Shape& shape) {
  double all = 0;
  double on_border = 0;
  for (const Failure& failure : failures) {
    if (failure.group != group) continue;
    all += failure.weight;
    on_border += has_point_on_border(failure.input(), shape) ? failure.weight : 0;
  }
  return on_border >= 0.9 * all;
}

}  // namespace

void add_steps(std::span<Cause> causes, std::span<const Failure> failures, const Subject& subject,
               const Contract& contract, const std::string& glue) {
  std::vector<Rows> cases;
  for (const Cause& cause : causes) {
    cases.push_back(cause.witness.input);
    if (cause.near_pass) cases.push_back(cause.near_pass->input);
  }
  std::vector<Stepped> runs = subject.program()->step_through(subject.service_apart(), cases);
  // That build is not optimised, and may not do as the subject does. Then its trace is of no use,
  // but for an overflow, which is often the reason.
  std::size_t next = 0;
  const auto take_trace = [&](const Cause& cause, bool should_fail) {
    auto& [reply, trace] = runs.at(next);
    const Verdict verdict = judge_reply(subject.task(), cases[next++], reply, contract);
    if ((grade_left(verdict.kind) == Grade::broken) != should_fail)
      std::erase_if(trace.events, [](const Event& e) { return e.sort != Event::Sort::overflow; });
    if (cause.kind != Kind::crash)
      std::erase_if(trace.events, [&](const Event& e) { return e.line.file == glue; });
    return std::move(trace);
  };
  for (Cause& cause : causes) {
    const Trace witness = take_trace(cause, true);
    const Trace near = cause.near_pass ? take_trace(cause, false) : Trace{};
    cause.steps = steps_of(cause.kind, witness, near);
    cause.trace = comparisons_in(witness);
    const bool near_has_nan =
        std::any_of(near.events.begin(), near.events.end(),
                    [](const Event& e) { return e.sort == Event::Sort::nan; });
    cause.pattern =
        pattern_of({cause.kind, cause.witness.input,
                    cause.near_pass ? &cause.near_pass->input : nullptr, cause.steps, near_has_nan,
                    needs_border(&cause - causes.data(), failures, subject.task().shape)},
                   subject.task().shape, contract);
    if (cause.is_excusable && !cause.is_lopsided && cause.pattern == Pattern::border_vertex)
      cause.pattern.reset();
  }
}

}  // namespace clipcheck
