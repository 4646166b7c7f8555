#include "causes/causes.hpp"

#include <cmath>
#include <tuple>

namespace clipcheck {
namespace {

template <class Kept, class Wanted>
std::vector<Weighted> weighted(const Cells<Kept>& cells, const Wanted& wanted) {
  const double weight = cells.weight();
  std::vector<Weighted> list;
  for (const auto& [hash, cell] : cells.by_hash) {
    if (wanted(cell.traits))
      list.push_back({cell.traits, weight * static_cast<double>(cell.count)});
  }
  return list;
}

/// Gives each cause its count, and its best example among the cases of its own gravity.
void fill_in(std::vector<Cause>& causes, const Evidence& evidence) {
  std::vector<const FailingCell*> best(causes.size());
  for (const auto& [group, cells] : evidence.failing) {
    const double weight = cells.weight();
    std::vector<std::uint64_t> kept(causes.size());
    for (const auto& [hash, cell] : cells.by_hash) {
      const std::size_t i = cause_of(causes, group, cell.traits) - causes.data();
      kept[i] += cell.count;
      if (causes[i].is_excusable != group.second) continue;
      if (best[i] == nullptr || cell.shows_better_than(*best[i])) best[i] = &cell;
    }
    // Rounded as a running sum, so that the counts add up.
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < causes.size(); ++i) {
      const auto scaled = [&] { return std::llround(weight * static_cast<double>(sum)); };
      const auto before = scaled();
      sum += kept[i];
      causes[i].count += scaled() - before;
    }
  }
  for (std::size_t i = 0; i < causes.size(); ++i) {
    causes[i].witness = best[i]->example;
    causes[i].original = best[i]->example.input;
    causes[i].origin = best[i]->origin;
  }
}

}  // namespace

const Cause* cause_of(std::span<const Cause> causes, Evidence::Group group, Traits traits) {
  const auto [kind, is_excusable] = group;
  const Cause* found = nullptr;
  for (const Cause& cause : causes) {
    const bool takes =
        cause.is_excusable == is_excusable || (is_excusable && cause.condition.size() > 0);
    if (cause.kind == kind && takes && cause.condition.holds(traits) &&
        (found == nullptr || cause.order < found->order)) {
      found = &cause;
    }
  }
  return found;
}

bool can_witness(const Trial& trial, const Cause& cause, std::span<const Cause> causes) {
  return cause_of(causes, trial) == &cause && trial.is_excusable() == cause.is_excusable &&
         trial.verdict.harm.severity >= cause.witness.harm.severity;
}

std::vector<Cause> find_causes(const Evidence& evidence, const Task& task,
                               const Contract& contract) {
  std::vector<Cause> causes;
  const auto passing = weighted(evidence.passing, [](Traits) { return true; });
  // A kind's real faults come before its excusable ones.
  for (const auto& entry : evidence.failing) {
    const Evidence::Group group = entry.first;
    const auto failing = weighted(
        entry.second, [&](Traits traits) { return cause_of(causes, group, traits) == nullptr; });
    std::size_t order = std::count_if(causes.begin(), causes.end(),
                                      [&](const Cause& c) { return c.kind == group.first; });
    const std::size_t room = most_causes_of_a_kind - (group.second ? order : 1);
    for (const Condition& condition : find_conditions(failing, passing, task.shape.traits, room)) {
      causes.push_back({group.first, group.second, order++, condition});
    }
  }
  fill_in(causes, evidence);
  for (Cause& cause : causes) cause.witness.expected = right_answer(task, cause.original, contract);
  std::stable_sort(causes.begin(), causes.end(), [](const Cause& a, const Cause& b) {
    const bool a_fails = a.kind <= Kind::non_finite;
    const bool b_fails = b.kind <= Kind::non_finite;
    return std::tie(a.is_excusable, b.witness.harm.severity, b_fails, b.count) <
           std::tie(b.is_excusable, a.witness.harm.severity, a_fails, a.count);
  });
  return causes;
}

}  // namespace clipcheck
