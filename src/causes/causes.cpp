#include "causes/causes.hpp"

#include <bit>
#include <cmath>

namespace clipcheck {
namespace {

using Nature = Group::Nature;

/// The member that makes the best witness. It should fit the cause's condition, and belong to the
/// cause by more than a guess. After that, in order: no convention excuses it, its error is gross,
/// its kind is the gravest, it is least degenerate and least odd, its error is the most severe, and
/// it is the simplest.
const Failure& best_to_show(std::span<const Failure* const> members, const Condition& condition,
                            const Shape& shape) {
  const auto rank = [&](const Failure* f) {
    return std::tuple(!condition.holds(f->cell->traits), f->is_guessed, f->is_excusable,
                      !f->is_gross(), f->kind, std::popcount(shape.skippable(f->input())),
                      std::popcount(odd_among(shape, f->cell->traits)));
  };
  return **std::min_element(members.begin(), members.end(), [&](auto* a, auto* b) {
    return rank(a) != rank(b) ? rank(a) < rank(b) : a->cell->shows_better_than(*b->cell);
  });
}

std::vector<std::string> flags_that_excuse(std::span<const Failure* const> members,
                                           const Task& task, const Contract& contract,
                                           unsigned suggested_skips) {
  GradesBySkip grades{Grades{}};
  for (const Failure* member : members) {
    std::optional<Grades>& own = grades.at(task.shape.skippable(member->input()));
    if (!own) own.emplace();
    own->lower(member->grades(task, contract));
  }
  return least_fit(grades, contract, task.shape.answer_forms, suggested_skips)
      .value_or(Fit{})
      .flags;
}

Cause cause_from(const Group& group, std::span<const Failure* const> members,
                 const Evidence& evidence, const Task& task, const Contract& contract) {
  std::set<Kind> kinds;
  std::vector<Traits> traits;
  for (const Failure* member : members) {
    kinds.insert(member->kind);
    if (group.has_as_own(*member)) traits.push_back(member->cell->traits);
  }
  const Condition condition = common_condition(traits, evidence.passing, task.shape.traits);
  const Failure& best = best_to_show(members, condition, task.shape);
  Cause cause{.kind = best.kind,
              .is_excusable = group.nature != Nature::fault,
              .condition = condition,
              .original = best.input(),
              .origin = best.cell->origin,
              .witness = best.cell->example,
              .when = describe(condition, task.shape.traits),
              .kinds = {kinds.begin(), kinds.end()},
              .is_slip = group.nature == Nature::slip};
  cause.witness.expected = right_answer(task, cause.original, contract);
  cause.odd_traits = odd_among(task.shape, best.cell->traits);
  cause.suggested_skips = evidence.suggested_skips();
  if (!cause.is_excusable) return cause;
  cause.flags = flags_that_excuse(members, task, contract, cause.suggested_skips);
  cause.unexcused = best.grades(task, contract).at_most[0];
  return cause;
}

}  // namespace

std::vector<Cause> causes_of(std::span<const Group> groups, std::span<const Failure> failures,
                             const Evidence& evidence, const Task& task, const Contract& contract) {
  std::vector<Cause> causes;
  double sum = 0;  // The running sum is rounded, so that the counts add up to the total.
  for (std::size_t g = 0; g < groups.size(); ++g) {
    const auto before = std::llround(sum);
    std::vector<const Failure*> members;
    for (const Failure& failure : failures) {
      if (failure.group != g) continue;
      members.push_back(&failure);
      sum += failure.weight;
    }
    causes.push_back(cause_from(groups[g], members, evidence, task, contract));
    causes.back().count = std::llround(sum) - before;
  }
  return causes;
}

void put_gravest_first(std::vector<Cause>& causes) {
  const auto gravity = [](const Cause& c) {
    return std::tuple(!c.is_excusable, c.is_slip, c.witness.harm.severity, c.odd_traits == 0,
                      is_breakdown(c.kind), c.count);
  };
  std::stable_sort(causes.begin(), causes.end(),
                   [&](const Cause& a, const Cause& b) { return gravity(a) > gravity(b); });
}

bool can_witness(const Trial& trial, const Cause& cause) {
  const Verdict& verdict = trial.verdict;
  const Shape& shape = trial.task.shape;
  const bool is_more_degenerate =
      (shape.skippable(trial.input) & ~shape.skippable(cause.original)) != 0;
  const bool is_as_plain = (cause.is_excusable || !is_more_degenerate) &&
                           trial.is_excusable(cause.suggested_skips) == cause.is_excusable &&
                           (!cause.is_excusable || verdict.grades.at_most[0] == cause.unexcused) &&
                           (!cause.is_slip || shape.skippable(trial.input) == 0);
  // A crash, a hang or a NaN that was found on a degenerate case may keep such a witness.
  const bool was_degenerate = is_breakdown(cause.kind) && shape.skippable(cause.original) != 0;
  return verdict.kind == cause.kind && cause.condition.holds(verdict.traits) &&
         (odd_among(shape, verdict.traits) & ~cause.odd_traits) == 0 &&
         (is_as_plain || was_degenerate || trial.input == cause.original) &&
         verdict.harm.severity >= cause.witness.harm.severity;
}

}  // namespace clipcheck
