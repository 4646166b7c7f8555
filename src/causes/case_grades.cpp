#include "causes/case_grades.hpp"

#include <bit>

#include "base/hash.hpp"

namespace clipcheck {

CaseGrade case_grade_of(const Trial& trial) {
  if (trial.reply.status == Reply::Status::skipped) return CaseGrade::skipped;
  return static_cast<CaseGrade>(grade_left(trial.verdict.kind));
}

std::uint64_t hash_of_case(std::uint64_t index, const Rows& input) {
  std::uint64_t hash = mix_bits(index + 1);
  for (const double v : input.values) hash = mix_bits(hash + std::bit_cast<std::uint64_t>(v));
  for (const std::uint32_t end : input.ends) hash = mix_bits(hash + end);
  return hash;
}

void FamilyGrades::record(std::uint64_t index, CaseGrade own, std::uint64_t case_hash) {
  if (index >= most_cases || own == CaseGrade::untried) return;
  if (index >= cases.size()) cases.resize(index + 1, CaseGrade::untried);
  cases[index] = own;
  if (is_judged(own)) hash += case_hash;
}

void CaseGrades::merge(const CaseGrades& other) {
  finest = std::min(finest, other.finest);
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
    const auto earlier = before.families.find(family);
    if (earlier == before.families.end()) continue;
    for (std::size_t i = 0; i < grades.cases.size(); ++i) {
      const CaseGrade was = earlier->second.at(i);
      const CaseGrade is = grades.cases[i];
      if (is_judged(was) && is == CaseGrade::skipped) ++found.newly_skipped;
      if (!is_judged(was) || !is_judged(is)) continue;
      ++found.compared;
      const bool failed = is_below(was, require);
      if (failed && is_below(is, require)) {
        ++found.still_failing;
      } else if (is_below(is, require)) {
        ++found.newly_failing;
        auto& some = found.some_newly_failing[family];
        if (some.size() < examples_of_a_family) some.insert(i);
      } else if (failed) {
        ++found.mended;
      } else if (is != was) {
        ++(is < was ? found.rounded_worse : found.rounded_better);
      }
    }
  }
  return found;
}

}  // namespace clipcheck
