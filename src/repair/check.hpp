// Compares an edited copy with the subject, case by case, on whole audits.
#pragma once

#include "audit/audit.hpp"
#include "causes/causes.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// The audit that a copy is compared with.
struct Standard {
  Grade require;
  CaseGrades grades;                  ///< Of the audit.
  std::function<Source()> audited{};  ///< The audit's cases. Each call starts them anew.
  std::function<Source()> fresh{};    ///< Those of another seed.
};

struct Check {
  Effect effect;
  std::uint64_t audited = 0;  ///< Cases of the audit that were compared.
  std::uint64_t rounded_better = 0;
  std::uint64_t fresh = 0;  ///< Cases of a fresh seed, if they were tried.
  CaseGrades grades = {};   ///< The copy's, on the audit's cases.

  /// Many wrong edits mend a handful of cases by chance. So it must mend ten, or 1% of a small
  /// audit.
  [[nodiscard]] bool does_more_good_than_harm() const {
    return effect.mended > effect.newly_failing + effect.rounded_worse &&
           (effect.mended >= 10 || 100 * effect.mended >= audited);
  }

  [[nodiscard]] bool is_gain() const {
    return effect.newly_failing == 0 && does_more_good_than_harm();
  }
};

class Checker {
 public:
  Checker(const Subject& subject, const Contract& contract, const Standard& standard, unsigned jobs)
      : subject_(subject), options_{subject.task(), contract, jobs, false}, standard_(standard) {}

  /// Runs the copy on the audit's cases, and compares its grades with `before`.
  [[nodiscard]] Check check(const HostStarter& copy, const CaseGrades& before) const;

  /// Runs the copy on the cases of a fresh seed. Those that it fails and the subject passes are
  /// added to `check` as newly failing.
  void check_afresh(const HostStarter& copy, Check& check);

 private:
  const Subject& subject_;
  AuditOptions options_;
  const Standard& standard_;
  std::optional<CaseGrades> fresh_;  ///< The subject's, once they are needed.
};

}  // namespace clipcheck
