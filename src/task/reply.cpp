#include "task/reply.hpp"

#include "base/error.hpp"
#include "clipcheck/plugin.h"
#include "task/text.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {

Reply to_reply(const Task& task, int code, Rows answer, const Rows& input) {
  if (code == CLIPCHECK_SKIP) return {.status = Reply::Status::skipped};
  if (code != CLIPCHECK_VISIBLE && code != CLIPCHECK_HIDDEN) {
    fail("clipcheck_{} returned {} on the case {}; it must return 1, 0 or -1", function_name(task),
         code, abridged(case_line(task.shape, input)));
  }
  return {.answer = std::move(answer)};
}

Reply ask(const Task& task, const Function& function, const Rows& input) {
  Rows answer;
  const int code = function(input, answer);
  return to_reply(task, code, std::move(answer), input);
}

Verdict judge_reply(const Task& task, const Rows& input, const Reply& reply,
                    const Contract& contract) {
  if (!reply.is_judged()) return {};
  const bool answered = reply.status == Reply::Status::answered;
  if (answered && reply.answer.is_finite()) {
    return task.judge(input, &reply.answer,
                      contract.conventions.centred_window
                          ? with_all_in_tolerance(contract, task.shape.fields, input)
                          : contract);
  }
  Verdict verdict = task.judge(input, nullptr, contract);
  verdict.find(answered                              ? Kind::non_finite
               : reply.status == Reply::Status::hung ? Kind::hang
                                                     : Kind::crash);
  return verdict;
}

}  // namespace clipcheck
