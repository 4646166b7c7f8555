#include "repair/check.hpp"

namespace clipcheck {
namespace {

/// Counts the copy's `outside` findings among the cases that the subject's hangs left untried.
/// Those have no earlier grade. If the subject answered most cases and never had an `outside`
/// finding, we assume that it would have none here, so they count as rounded worse. Otherwise the
/// result is 0.
std::uint64_t strays_among_left_out(const CaseGrades& before, const CaseGrades& now) {
  std::uint64_t strays = 0;
  std::int64_t judged_less_left_out = 0;
  for (const auto& [name, family] : now.families) {
    const auto earlier = before.families.find(name);
    for (std::size_t i = 0; i < family.cases.size(); ++i) {
      const CaseGrade was =
          earlier == before.families.end() ? CaseGrade::untried : earlier->second.at(i);
      if (was == CaseGrade::approximate) return 0;
      judged_less_left_out += was == CaseGrade::untried ? -int{is_judged(family.cases[i])} : 1;
      strays += was == CaseGrade::untried && family.cases[i] == CaseGrade::approximate ? 1 : 0;
    }
  }
  return judged_less_left_out > 0 ? strays : 0;
}

/// How many cases have got worse: newly below `require`, newly `broken` or newly skipped.
std::uint64_t fallen(const CaseGrades& before, const CaseGrades& now, Grade require) {
  const Comparison usual = compare_cases(before, now, Grade::approximate);
  return usual.newly_skipped +
         std::max(usual.newly_failing, compare_cases(before, now, require).newly_failing);
}

}  // namespace

Check Checker::check(const HostStarter& copy, const CaseGrades& before) const {
  Tally tally = run_audit(standard_.audited(), copy, options_);
  const Comparison cases = compare_cases(before, tally.case_grades, Grade::approximate);
  const Effect effect{cases.mended, fallen(before, tally.case_grades, standard_.require),
                      cases.still_failing,
                      cases.rounded_worse + strays_among_left_out(before, tally.case_grades)};
  return {effect, cases.compared, cases.rounded_better, 0, std::move(tally.case_grades)};
}

void Checker::check_afresh(const HostStarter& copy, Check& check) {
  const Tally tally = run_audit(standard_.fresh(), copy, options_);
  check.fresh = tally.judged();
  if (tally.grade() >= std::max(standard_.require, Grade::approximate)) return;
  const HostStarter subject = [&] { return subject_.start(); };
  if (!fresh_) fresh_ = run_audit(standard_.fresh(), subject, options_).case_grades;
  check.effect.newly_failing += fallen(*fresh_, tally.case_grades, standard_.require);
}

}  // namespace clipcheck
