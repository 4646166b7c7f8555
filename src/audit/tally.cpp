#include "audit/tally.hpp"

#include <algorithm>
#include <limits>

#include "shapes/segment/simpler.hpp"

namespace clipcheck {
namespace {

void keep_worse(WorstError& worst, const WorstError& other) {
  if (other.units > worst.units ||
      (other.units == worst.units && other.units > 0 && simpler(other.input, worst.input))) {
    worst = other;
  }
}

void keep_worse(WorstError& worst, Extended distance, Extended unit, const Case& c) {
  if (distance <= unit * worst.units * 0.99) return;
  const auto finite = [](Extended v) {
    return static_cast<double>(std::min<Extended>(v, std::numeric_limits<double>::max()));
  };
  keep_worse(worst, {finite(distance / unit), finite(distance), c});
}

}  // namespace

Witness witness_of(const Trial& trial, Rule rule) {
  return {trial.input, right_answer(trial.truth, rule), trial.reply.answer, trial.reply.detail};
}

Counts& Counts::operator+=(const Counts& other) {
  cases += other.cases;
  broken += other.broken;
  rounding += other.rounding;
  return *this;
}

int region(const Point<double>& p, const Window<double>& w) {
  const auto band = [](double v, double low, double high) { return int{v >= low} + int{v > high}; };
  return band(p.x, w.xmin, w.xmax) + 3 * band(p.y, w.ymin, w.ymax);
}

int region_pair(const Case& c) {
  return 9 * region(c.segment.a, c.window) + region(c.segment.b, c.window);
}

Finding* Tally::add(const Trial& trial, Rule rule, Counts& family) {
  if (trial.reply.status == Reply::Status::skipped) {
    ++skipped;
    return nullptr;
  }
  const auto& [kind, by_rule, errors] = trial.verdict;
  const bool broken = grade_left(kind) == Grade::broken;
  const Counts one{1, broken ? 1U : 0U, kind && !broken ? 1U : 0U};
  family += one;
  regions[region_pair(trial.input)] += one;
  keep_worse(to_segment, errors.to_segment, errors.unit, trial.input);
  keep_worse(to_end, errors.to_end, errors.unit, trial.input);
  for (std::size_t i = 0; i < by_rule.size(); ++i) {
    grade_by_rule[i] = std::min(grade_by_rule[i], grade_left(by_rule[i]));
  }
  if (!kind) return nullptr;
  Finding& finding = findings[*kind];
  if (finding.count++ != 0 && !simpler(trial.input, finding.first)) return nullptr;
  finding.first = trial.input;
  finding.witness = witness_of(trial, rule);
  return &finding;
}

void Tally::merge(const Tally& other) {
  skipped += other.skipped;
  left_out += other.left_out;
  for (const auto& [kind, theirs] : other.findings) {
    Finding& ours = findings[kind];
    const std::uint64_t count = ours.count + theirs.count;
    if (ours.count == 0 || simpler(theirs.first, ours.first) ||
        (!simpler(ours.first, theirs.first) && theirs.origin < ours.origin)) {
      ours = theirs;
    }
    ours.count = count;
  }
  for (const auto& [name, counts] : other.families) families[name] += counts;
  for (std::size_t i = 0; i < regions.size(); ++i) regions[i] += other.regions[i];
  keep_worse(to_segment, other.to_segment);
  keep_worse(to_end, other.to_end);
  for (std::size_t i = 0; i < grade_by_rule.size(); ++i) {
    grade_by_rule[i] = std::min(grade_by_rule[i], other.grade_by_rule[i]);
  }
}

std::uint64_t Tally::judged() const {
  std::uint64_t sum = 0;
  for (const auto& [name, counts] : families) sum += counts.cases;
  return sum;
}

Grade Tally::grade() const {
  return findings.empty() ? Grade::exact : grade_left(findings.begin()->first);
}

std::vector<Rule> Tally::better_rules() const {
  const Grade best = *std::max_element(grade_by_rule.begin(), grade_by_rule.end());
  std::vector<Rule> rules;
  for (std::size_t i = 0; i < grade_by_rule.size(); ++i) {
    if (best > grade() && grade_by_rule[i] == best) rules.push_back(static_cast<Rule>(i));
  }
  return rules;
}

}  // namespace clipcheck
