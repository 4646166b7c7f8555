#include "causes/evidence.hpp"

#include "task/simplicity.hpp"

namespace clipcheck {

bool FailingCell::shows_better_than(const FailingCell& other) const {
  const Severity ours = example.harm.severity;
  const Severity theirs = other.example.harm.severity;
  if (ours != theirs) return ours > theirs;
  if (complexity != other.complexity) return complexity < other.complexity;
  return precedes(example.input, other.example.input) ||
         (!precedes(other.example.input, example.input) && origin < other.origin);
}

void FailingCell::merge(const FailingCell& other) {
  const std::uint64_t sum = count + other.count;
  if (other.shows_better_than(*this)) *this = other;
  count = sum;
}

void Evidence::add(const Trial& trial, const std::function<std::string()>& origin) {
  const Verdict& verdict = trial.verdict;
  const Cell cell{verdict.traits, 1};
  const bool is_broken = grade_left(verdict.kind) == Grade::broken;
  const unsigned words = trial.task.shape.skippable(trial.input);
  for (std::size_t i = 0; i < skippable.size(); ++i) {
    if ((words >> i & 1) == 0) continue;
    const SkippableCases::Share one{1, is_broken ? 1U : 0U};
    skippable[i].all.add(one);
    if (!verdict.expected.empty()) skippable[i].visible.add(one);
  }
  if (!is_broken) {
    ++passing.total;
    passing.insert(cell);
    return;
  }
  Cells<FailingCell>& cells = failing[{*verdict.kind, trial.is_excusable()}];
  ++cells.total;
  cells.insert({cell,
                {trial.input, {}, trial.reply.answer, trial.reply.detail, verdict.harm},
                complexity(trial.task.shape, trial.input),
                origin()});
}

void Evidence::merge(const Evidence& other) {
  passing.merge(other.passing);
  for (const auto& [group, cells] : other.failing) failing[group].merge(cells);
  for (std::size_t i = 0; i < skippable.size(); ++i) {
    skippable[i].all.add(other.skippable[i].all);
    skippable[i].visible.add(other.skippable[i].visible);
  }
}

unsigned Evidence::suggested_skips() const {
  unsigned set = 0;
  for (std::size_t i = 0; i < skippable.size(); ++i)
    set |= unsigned{skippable[i].all.cases == 0 || skippable[i].all.is_most() ||
                    skippable[i].visible.is_most()}
           << i;
  return set;
}

}  // namespace clipcheck
