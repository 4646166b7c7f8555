#include "audit/terms.hpp"

#include <fmt/format.h>

#include "audit/examiner.hpp"
#include "base/text.hpp"

namespace clipcheck {

std::optional<FollowedTerms> terms_followed_by(const Subject& subject, const Contract& given) {
  std::unique_ptr<Host> host;
  return followed_terms(
      subject.task(), given, [&](const Contract& contract, std::span<const Rows> cases) {
        if (!host) host = subject.start();
        std::vector<Verdict> verdicts;
        CrashBudget crash_budget;
        const auto ask = [&](std::span<const Rows> some) {
          Examiner{*host, subject.task().under(contract), contract, false}.examine(
              some, crash_budget, [&](std::size_t, const Trial& trial) {
                if (trial.reply.is_judged()) verdicts.push_back(trial.verdict);
                return true;
              });
        };
        // Each crash costs a new process, so a subject that answers none of the first is asked no
        // more.
        constexpr std::size_t first_cases = 8;
        ask(cases.first(first_cases));
        const auto has_no_answer = [](const Verdict& one) {
          return one.kind && is_unanswered(*one.kind);
        };
        if (verdicts.size() < first_cases ||
            !std::all_of(verdicts.begin(), verdicts.end(), has_no_answer))
          ask(cases.subspan(first_cases));
        return verdicts;
      });
}

std::string remark_on(const FollowedTerms& terms) {
  return fmt::format("Its faults may be only of convention. Add the flags {}: {}.",
                     shell_line(terms.flags), terms.evidence);
}

}  // namespace clipcheck
