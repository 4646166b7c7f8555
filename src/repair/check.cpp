#include "repair/check.hpp"

namespace clipcheck {

namespace {

/// An audit leaves cases out after a few hangs. If the subject stays in the window on all the many
/// that were judged, it is taken to do so on those too. These are the ones on which `now` does not.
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

}  // namespace

void Checker::add_newly_failing(Check& check, const CaseGrades& before, const CaseGrades& now,
                                const Source& source) const {
  // A case that was already below --require must not become `broken` either.
  Comparison worst = compare_cases(before, now, Grade::approximate);
  if (Comparison strict = compare_cases(before, now, standard_.require);
      strict.newly_failing > worst.newly_failing)
    worst = std::move(strict);
  check.effect.newly_failing += worst.newly_failing + worst.newly_skipped;
  if (worst.newly_failing > 0) check.spoiled = cases_at(source, worst.some_newly_failing).cases;
}

Check Checker::check(const HostStarter& copy, const CaseGrades& before) const {
  Tally tally = run_audit(standard_.audited(), copy, options_);
  const Comparison cases = compare_cases(before, tally.case_grades, Grade::approximate);
  Check found{{cases.mended, 0, cases.still_failing,
               cases.rounded_worse + strays_among_left_out(before, tally.case_grades)},
              cases.compared,
              cases.rounded_better};
  add_newly_failing(found, before, tally.case_grades, standard_.audited());
  for (const Failure& failure : failures_of(tally.evidence)) {
    if (!failure.is_excusable && found.unmended.size() < most_experiments)
      found.unmended.push_back(failure.input());
  }
  found.grades = std::move(tally.case_grades);
  return found;
}

void Checker::check_afresh(const HostStarter& copy, Check& check) {
  const Tally tally = run_audit(standard_.fresh(), copy, options_);
  check.fresh = tally.judged();
  if (tally.grade() >= std::max(standard_.require, Grade::approximate)) return;
  if (!fresh_)
    fresh_ = run_audit(
                 standard_.fresh(), [&] { return subject_.start(); }, options_)
                 .case_grades;
  add_newly_failing(check, *fresh_, tally.case_grades, standard_.fresh());
}

}  // namespace clipcheck
