#include "causes/tally.hpp"

#include "task/simplicity.hpp"

namespace clipcheck {
namespace {

void keep_worse(WorstError& worst, const WorstError& other) {
  if (other.units != worst.units             ? other.units > worst.units
      : other.complexity != worst.complexity ? other.complexity < worst.complexity
                                             : precedes(other.input, worst.input)) {
    worst = other;
  }
}

void keep_worse(WorstError& worst, Extended distance, const Trial& trial) {
  const Extended unit = trial.verdict.errors.unit;
  if (distance <= unit * worst.units * 0.99) return;
  keep_worse(worst, {saturated(distance / unit), saturated(distance), trial.input,
                     complexity(trial.task.shape, trial.input)});
}

void keep_simpler(Finding& ours, const Finding& theirs) {
  const std::uint64_t count = ours.count + theirs.count;
  if (ours.count == 0 || theirs.complexity < ours.complexity ||
      (theirs.complexity == ours.complexity &&
       (precedes(theirs.first, ours.first) ||
        (!precedes(ours.first, theirs.first) && theirs.origin < ours.origin)))) {
    ours = theirs;
  }
  ours.count = count;
}

void keep_lower(std::optional<Grades>& ours, const Grades& theirs) {
  if (!ours) ours.emplace();
  ours->lower(theirs);
}

}  // namespace

Counts& Counts::operator+=(const Counts& other) {
  cases += other.cases;
  broken += other.broken;
  rounding += other.rounding;
  return *this;
}

void Tally::add(const Trial& trial, Counts& family, const std::function<std::string()>& origin) {
  if (trial.reply.status == Reply::Status::skipped) {
    ++skipped;
    return;
  }
  if (trial.reply.status == Reply::Status::too_slow) {
    too_slow.add({1, vertices_of(trial.task.shape.fields, trial.input)});
    return;
  }
  const Verdict& verdict = trial.verdict;
  const bool broken = grade_left(verdict.kind) == Grade::broken;
  const Counts one{1, broken ? 1U : 0U, verdict.kind && !broken ? 1U : 0U};
  family += one;
  if (verdict.region) regions.at(*verdict.region) += one;
  keep_worse(to_segment, verdict.errors.to_segment, trial);
  keep_worse(to_end, verdict.errors.to_end, trial);
  keep_lower(grades.at(trial.task.shape.skippable(trial.input)), verdict.grades);
  evidence.add(trial, origin);
  if (!verdict.kind) return;
  Finding& finding = findings[*verdict.kind];
  const std::int64_t cost = complexity(trial.task.shape, trial.input);
  if (finding.count != 0 && cost > finding.complexity) {
    ++finding.count;
  } else {
    keep_simpler(finding, {1, trial.input, cost, origin(), witness_of(trial)});
  }
}

void Tally::watch_promises(const Trial& trial, const Contract& contract) {
  const Task& task = trial.task;
  if (task.would_break == nullptr || !trial.reply.is_judged() ||
      grade_left(trial.verdict.kind) == Grade::broken)
    return;
  Promises& broken = broken_promises ? *broken_promises : broken_promises.emplace();
  for (const auto& [name, member, unwatched] : all_promises) {
    if (!unwatched.empty() || !(task.promises.*member) || contract.promises.*member ||
        broken.*member)
      continue;
    Promises one;
    one.*member = true;
    broken.*member =
        task.would_break(one, trial.input, trial.reply.answer, trial.verdict, contract);
  }
}

void Tally::merge(const Tally& other) {
  if (other.broken_promises && !broken_promises) broken_promises.emplace();
  for (const std::string_view name : names_of(other.broken_promises.value_or(Promises{})))
    turn_on(name, *broken_promises);
  skipped += other.skipped;
  left_out += other.left_out;
  too_slow.add(other.too_slow);
  for (const auto& [kind, theirs] : other.findings) keep_simpler(findings[kind], theirs);
  for (const auto& [name, counts] : other.families) families[name] += counts;
  for (std::size_t i = 0; i < regions.size(); ++i) regions[i] += other.regions[i];
  keep_worse(to_segment, other.to_segment);
  keep_worse(to_end, other.to_end);
  for (std::size_t i = 0; i < grades.size(); ++i) {
    if (other.grades[i]) keep_lower(grades[i], *other.grades[i]);
  }
  evidence.merge(other.evidence);
  case_grades.merge(other.case_grades);
}

std::uint64_t Tally::judged() const {
  std::uint64_t sum = 0;
  for (const auto& [name, counts] : families) sum += counts.cases;
  return sum;
}

Grade Tally::grade() const {
  return findings.empty() ? Grade::exact : grade_left(findings.begin()->first);
}

Grade Tally::grade_under(Rule rule, const Contract& contract, const Shape& shape) const {
  Convention convention = Convention::of(contract);
  convention.rule = rule;
  Grade grade = Grade::exact;
  for (const auto& some : grades)
    grade = some ? std::min(grade, some->under(convention.index(shape.answer_forms))) : grade;
  return grade;
}

}  // namespace clipcheck
