#include "audit/glue.hpp"

#include "base/error.hpp"
#include "task/domain.hpp"
#include "task/text.hpp"

namespace clipcheck {

void require_sound_glue(const Subject& subject, const Contract& contract, bool judges_calls) {
  if (!is_script(subject.language())) return;
  const Shape& shape = subject.task().shape;
  const std::vector<Rows> cases = everyday_cases(shape, contract);
  CrashBudget one_failure{1};
  const std::vector<Reply> replies = subject.start()->answer(cases, one_failure);
  const bool is_miscalled =
      judges_calls && std::all_of(replies.begin(), replies.end(), [](const Reply& reply) {
        return reply.blame != Reply::Blame::subject;
      });
  for (std::size_t i = 0; i < replies.size(); ++i) {
    if (!is_miscalled && replies[i].blame != Reply::Blame::glue) continue;
    const std::string& chosen = subject.options().function;
    fail("there seems to be a mistake in {}, so nothing was graded. {}({}) on {} {}",
         subject.name(), chosen.empty() ? function_name(subject.task()) : chosen,
         parameters_of(shape), case_line(shape, cases[i]), replies[i].detail);
  }
}

}  // namespace clipcheck
