#include "causes/case_grades.hpp"

#include <bit>

#include "base/hash.hpp"

namespace clipcheck {

CaseGrade case_grade_of(const Trial& trial) {
  if (trial.reply.status == Reply::Status::skipped) return CaseGrade::skipped;
  if (!trial.reply.is_judged()) return CaseGrade::untried;
  if (trial.verdict.kind && is_unanswered(*trial.verdict.kind)) return CaseGrade::unanswered;
  return as_case_grade(grade_left(trial.verdict.kind));
}

std::uint64_t hash_of_case(std::uint64_t index, const Rows& input) {
  std::uint64_t hash = mix_bits(index + 1);
  for (const double v : input.values) hash = mix_bits(hash + std::bit_cast<std::uint64_t>(v));
  for (const std::uint32_t end : input.ends) hash = mix_bits(hash + end);
  return hash;
}

void FamilyGrades::record(std::uint64_t index, CaseGrade own) {
  if (index >= most_cases || own == CaseGrade::untried) return;
  if (index >= cases.size()) cases.resize(index + 1, CaseGrade::untried);
  cases[index] = own;
}

void CaseGrades::merge(const CaseGrades& other) {
  finest = std::min(finest, other.finest);
  is_detailed &= other.is_detailed;
  for (const auto& [name, theirs] : other.families) {
    FamilyGrades& ours = families[name];
    ours.hash += theirs.hash;
    for (std::size_t i = 0; i < theirs.cases.size(); ++i) ours.record(i, theirs.cases[i]);
  }
}

Comparison compare_cases(const CaseGrades& before, const CaseGrades& now, Grade require) {
  constexpr std::size_t examples_of_a_family = 4;
  Comparison found;
  for (const auto& [family, grades] : now.families) {
    for (std::size_t i = 0; i < grades.cases.size(); ++i) {
      const auto count = [i, &name = family](std::uint64_t& total, Places& examples) {
        ++total;
        if (examples[name].size() < examples_of_a_family) examples[name].insert(i);
      };
      const CaseGrade was = before.at(family, i);
      const CaseGrade is = grades.cases[i];
      if (is_judged(was) && is == CaseGrade::skipped)
        count(found.newly_skipped, found.some_newly_skipped);
      if (!is_judged(is)) continue;
      const bool fails = is_below(is, require);
      if (was == CaseGrade::untried) {
        ++found.unrecorded;
        found.unrecorded_failing += fails ? 1 : 0;
        continue;
      }
      ++found.compared;
      if (fails && was > std::max(is, CaseGrade::broken)) {
        count(found.newly_failing, found.some_newly_failing);
      } else if (fails) {
        ++found.still_failing;
        if (is < was) count(found.newly_unanswered, found.some_newly_unanswered);
      } else if (is_below(was, require)) {
        ++found.mended;
      } else if (is != was && is_judged(was)) {
        ++(is < was ? found.rounded_worse : found.rounded_better);
      }
    }
  }
  return found;
}

}  // namespace clipcheck
