// What a subject says to a case, and the verdict on it.
#pragma once

#include <functional>
#include <string>

#include "task/task.hpp"

namespace clipcheck {

struct Reply {
  /// `too_slow` is neither right nor wrong: the subject has not answered a large case in time.
  enum class Status { answered, skipped, crashed, hung, too_slow };
  /// What a script's exception suggests: a call with the wrong arguments, or a slip in the glue.
  enum class Blame { subject, call, glue };

  Status status = Status::answered;
  Rows answer = {};
  std::string detail = {};                ///< How it crashed or hung.
  std::vector<std::uint32_t> sites = {};  ///< The places in a traced subject that it reached.
  Blame blame = Blame::subject;

  [[nodiscard]] bool is_judged() const {
    return status != Status::skipped && status != Status::too_slow;
  }
};

/// A subject in this process. It returns a code of clipcheck/plugin.h.
using Function = std::function<int(const Rows& input, Rows& answer)>;

/// Fails if the code is not 1, 0 or -1.
Reply to_reply(const Task& task, int code, Rows answer, const Rows& input);

Reply ask(const Task& task, const Function& function, const Rows& input);

/// A case that is not judged has no finding.
Verdict judge_reply(const Task& task, const Rows& input, const Reply& reply,
                    const Contract& contract);

/// A case and everything known about the subject on it.
struct Trial {
  const Task& task;
  const Rows& input;
  const Reply& reply;
  const Verdict& verdict;

  /// Whether some --rule or --allow, or a --skip of one of the `skippable` sorts, would keep this
  /// case from being `broken`.
  [[nodiscard]] bool is_excusable(unsigned skippable = all_skips) const {
    return verdict.grades.at_most[0] != Grades::everywhere ||
           (task.shape.skippable(input) & skippable) != 0;
  }
};

struct Witness {
  Rows input = {};
  Rows expected = {};
  Rows actual = {};
  std::string detail = {};
  Harm harm = {};
};

inline Witness witness_of(const Trial& trial) {
  return {trial.input, trial.verdict.expected, trial.reply.answer, trial.reply.detail,
          trial.verdict.harm};
}

}  // namespace clipcheck
