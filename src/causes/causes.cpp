#include "causes/causes.hpp"

#include <cmath>
#include <set>

namespace clipcheck {
namespace {

Cause cause_from(const Group& group, const std::vector<const Failure*>& members,
                 const Evidence& evidence, const Task& task) {
  std::set<Kind, Graver> kinds;
  std::vector<Traits> traits;
  const Failure* best = members.at(0);
  for (const Failure* member : members) {
    kinds.insert(member->kind);
    traits.push_back(member->cell->traits);
    const auto rank = [&](const Failure* f) {
      return std::pair(f->is_excusable, task.shape.oddities(f->input()) != 0);
    };
    if (member->kind != best->kind   ? Graver{}(member->kind, best->kind)
        : rank(member) != rank(best) ? rank(member) < rank(best)
                                     : member->cell->shows_better_than(*best->cell)) {
      best = member;
    }
  }
  Cause cause{best->kind, group.nature != Group::Nature::fault};
  cause.condition = common_condition(traits, evidence.passing, task.shape.traits);
  cause.when = describe(cause.condition, task.shape.traits);
  // Rounding takes a rare case into a faulty branch. The sentence may pass over those, but the
  // condition, by which a baseline sorts cases, may not.
  if (cause.when.empty()) {
    cause.when =
        describe(common_condition(traits, evidence.passing, task.shape.traits, traits.size() / 100),
                 task.shape.traits);
  }
  cause.kinds.assign(kinds.begin(), kinds.end());
  cause.is_lopsided = group.nature == Group::Nature::slip;
  cause.witness = best->cell->example;
  cause.original = best->input();
  cause.origin = best->cell->origin;
  return cause;
}

/// Rounded as a running sum, so that the counts add up.
void set_counts(std::vector<Cause>& causes, std::uint64_t Cause::*member,
                std::span<const double> weights) {
  double sum = 0;
  for (std::size_t i = 0; i < causes.size(); ++i) {
    const auto before = std::llround(sum);
    causes[i].*member = std::llround(sum += weights[i]) - before;
  }
}

}  // namespace

std::vector<Cause> causes_of(std::span<const Group> groups, std::span<const Failure> failures,
                             const Evidence& evidence, const Task& task, const Contract& contract) {
  std::vector<std::vector<const Failure*>> members(groups.size());
  std::vector<double> weights(groups.size());
  for (const Failure& failure : failures) {
    members.at(failure.group.value()).push_back(&failure);
    weights[*failure.group] += failure.weight;
  }
  std::vector<Cause> causes;
  for (std::size_t g = 0; g < groups.size(); ++g) {
    Cause& cause = causes.emplace_back(cause_from(groups[g], members[g], evidence, task));
    cause.witness.expected = right_answer(task, cause.original, contract);
    cause.is_excusable &= std::all_of(members[g].begin(), members[g].end(),
                                      [](const Failure* f) { return f->is_excusable; });
    // The narrower its condition, the sooner it takes a case.
    cause.order = (2 - cause.condition.size()) * groups.size() + g;
  }
  set_counts(causes, &Cause::count, weights);
  weights.assign(groups.size(), 0);
  for (const Failure& f : failures) {
    if (const Cause* cause = cause_of(causes, {f.kind, f.is_excusable}, f.cell->traits))
      weights[cause - causes.data()] += f.weight;
  }
  for (std::size_t g = 0; g < groups.size(); ++g) causes[g].sorted = std::llround(weights[g]);
  return causes;
}

void put_gravest_first(std::vector<Cause>& causes) {
  const auto gravity = [](const Cause& c) {
    return std::tuple(c.is_lopsided, !c.is_excusable, c.witness.harm.severity, is_breakdown(c.kind),
                      c.count);
  };
  std::stable_sort(causes.begin(), causes.end(),
                   [&](const Cause& a, const Cause& b) { return gravity(a) > gravity(b); });
}

const Cause* cause_of(std::span<const Cause> causes, Evidence::Group group, Traits traits) {
  const auto [kind, is_excusable] = group;
  // A real fault also shows on cases that a convention would excuse, and takes those that are left.
  const auto rank = [is_excusable = is_excusable](const Cause& cause) {
    return std::pair(cause.is_excusable != is_excusable && cause.condition.size() == 0,
                     cause.order);
  };
  const Cause* found = nullptr;
  for (const Cause& cause : causes) {
    if (std::count(cause.kinds.begin(), cause.kinds.end(), kind) != 0 &&
        (is_excusable || !cause.is_excusable) && cause.condition.holds(traits) &&
        (found == nullptr || rank(cause) < rank(*found))) {
      found = &cause;
    }
  }
  return found;
}

bool can_witness(const Trial& trial, const Cause& cause) {
  const Verdict& verdict = trial.verdict;
  return verdict.kind == cause.kind && cause.condition.holds(verdict.traits) &&
         (trial.is_excusable() == cause.is_excusable || trial.input == cause.original) &&
         (!cause.is_lopsided || trial.task.shape.oddities(trial.input) == 0 ||
          trial.input == cause.original) &&
         verdict.harm.severity >= cause.witness.harm.severity;
}

}  // namespace clipcheck
