#include "explain/stepping.hpp"

#include "steps/choice.hpp"

namespace clipcheck {

namespace {

/// Returns whether the build that records steps gave the subject's own answer. It is not optimised,
/// so it may give another. Its steps then explain nothing, unless they show an overflow, which is
/// often why the two differ.
bool keep_if_alike(Stepped& run, const Rows& input, bool should_fail, const Task& task,
                   const Contract& contract) {
  const Verdict verdict = judge_reply(task, input, run.reply, contract);
  if ((grade_left(verdict.kind) == Grade::broken) == should_fail) return true;
  std::erase_if(run.trace.events, [](const Event& e) { return e.sort != Event::Sort::overflow; });
  return false;
}

Trace without_file(Trace trace, const std::string& file) {
  std::erase_if(trace.events, [&](const Event& e) { return e.line.file == file; });
  return trace;
}

Trace with_none_minor(Trace trace) {
  for (Event& event : trace.events) event.is_minor = false;
  return trace;
}

/// What the glue computes is shown only if that may be what crashed, or if there is nothing else.
/// Tests of counters and flags come last of all.
void choose_steps(Cause& cause, const Trace& witness, const Trace& near, const std::string& glue) {
  const std::string hidden = cause.kind == Kind::crash ? "" : glue;
  for (const auto& [own, other] :
       {std::pair(without_file(witness, hidden), without_file(near, hidden)),
        std::pair(witness, near), std::pair(with_none_minor(witness), with_none_minor(near))}) {
    cause.steps = steps_of(cause.kind, own, other);
    cause.trace = comparisons_in(own);
    if (!cause.steps.empty()) return;
  }
}

}  // namespace

void add_steps(std::span<Cause> causes, const Subject& subject, const Contract& contract,
               const std::string& glue) {
  std::vector<Rows> cases;
  for (const Cause& cause : causes) {
    cases.push_back(cause.witness.input);
    if (cause.near_pass) cases.push_back(cause.near_pass->input);
  }
  std::vector<Stepped> runs = subject.program()->step_through(subject.settings_apart(), cases);
  auto next = runs.begin();
  for (Cause& cause : causes) {
    Stepped& witness = *next++;
    const bool fails = keep_if_alike(witness, cause.witness.input, true, subject.task(), contract);
    Trace near;
    if (cause.near_pass) {
      keep_if_alike(*next, cause.near_pass->input, false, subject.task(), contract);
      near = std::move(next++->trace);
    }
    choose_steps(cause, witness.trace, near, glue);
    if (!cause.steps.empty()) continue;
    cause.why_no_steps =
        !fails                 ? "the unoptimised build that is watched passes this case"
        : witness.trace.is_cut ? "its run on this case is too long to follow"
        : is_script(subject.language())
            ? "no comparison of two numbers was seen: those of arrays, in native code, in min and "
              "max, or in code that eval or vm runs cannot be watched"
            : "no comparison was seen: those of long double or vectors, or in a library without "
              "source, cannot be watched";
  }
}

}  // namespace clipcheck
