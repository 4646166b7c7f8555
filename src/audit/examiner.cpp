#include "audit/examiner.hpp"

#include "task/domain.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {

Verdict checked_verdict(const Task& task, const Rows& input, const Reply& reply,
                        const Contract& contract, bool both_oracles) {
  Verdict verdict = judge_reply(task, input, reply, contract);
  if (both_oracles && reply.is_judged()) {
    toolkit_of(task).cross_check(task, input, verdict.expected, contract);
  }
  return verdict;
}

std::size_t Examiner::examine(std::span<const Rows> cases, CrashBudget& crash_budget,
                              const std::function<bool(std::size_t, const Trial&)>& each) const {
  const auto is_asked = [&](const Rows& input) { return in_domain(task.shape, input, contract); };
  std::vector<Rows> some;
  const bool asks_all = std::all_of(cases.begin(), cases.end(), is_asked);
  if (!asks_all) std::copy_if(cases.begin(), cases.end(), std::back_inserter(some), is_asked);
  const std::vector<Reply> replies = host.answer(asks_all ? cases : some, crash_budget);

  const Reply skip{.status = Reply::Status::skipped};
  bool wanted = true;
  std::size_t i = 0;
  for (auto next = replies.begin(); i < cases.size(); ++i) {
    const bool asked = asks_all || is_asked(cases[i]);
    if (asked && next == replies.end()) break;
    const Reply& reply = asked ? *next++ : skip;
    wanted = wanted && each(i, {task, cases[i], reply,
                                checked_verdict(task, cases[i], reply, contract, both_oracles)});
  }
  return i;
}

Experimenter experimenter_of(Host& host, const Task& task, const Contract& contract, int points) {
  const auto ask = [examiner = Examiner{host, task, contract, false},
                    points](std::span<const Rows> cases) {
    std::vector<Observation> outcomes(cases.size());
    CrashBudget crash_budget{points};
    for (std::size_t start = 0; start < cases.size() && crash_budget.points > 0;
         start += max_batch) {
      examiner.examine(cases.subspan(start, std::min(max_batch, cases.size() - start)),
                       crash_budget, [&](std::size_t i, const Trial& trial) {
                         outcomes[start + i] = observation_of(trial);
                         return true;
                       });
    }
    return outcomes;
  };
  return {task, contract, ask};
}

}  // namespace clipcheck
