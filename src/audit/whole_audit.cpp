#include "audit/whole_audit.hpp"

#include "causes/conditions.hpp"
#include "hosts/slowness.hpp"

namespace clipcheck {
namespace {

using Filter = std::function<bool(const std::string& family, std::uint64_t index, const Rows&)>;

/// For crashes and for hangs, all the traits that their cases have or lack alike.
std::vector<Condition> conditions_of_no_answer(const Evidence& evidence) {
  std::map<Kind, Condition> shared;
  for (const auto& [group, cells] : evidence.failing) {
    if (!is_unanswered(group.first)) continue;
    Condition& all =
        shared.try_emplace(group.first, Condition{~Traits{0}, ~Traits{0}}).first->second;
    for (const auto& [hash, cell] : cells.by_hash) all.widen_to(cell.traits);
  }
  std::vector<Condition> conditions;
  conditions.reserve(shared.size());
  for (const auto& [kind, condition] : shared) conditions.push_back(condition);
  return conditions;
}

/// Those of the source's cases that have no grade yet, and that the filter takes.
Source untried_cases(Source source, const CaseGrades& grades, const Filter& filter) {
  return [&, source = std::move(source)]() -> std::optional<Block> {
    while (std::optional<Block> block = source()) {
      const auto is_untried = [&grades, family = block->family](std::uint64_t index) {
        return index < FamilyGrades::most_cases && grades.at(family, index) == CaseGrade::untried;
      };
      bool has_any = false;
      for (std::size_t i = 0; i < block->size; ++i)
        has_any = has_any || is_untried(block->index(i));
      if (!has_any) continue;
      block->takes = [is_untried, &filter, family = block->family](auto index, const Rows& input) {
        return is_untried(index) && filter(family, index, input);
      };
      return block;
    }
    return std::nullopt;
  };
}

}  // namespace

Tally audit_subject(const Source& source, const Subject& subject, const AuditOptions& options,
                    const HostStarter& start) {
  SlownessCheck slowness(options.task, options.contract, subject.settings().limits.timeout,
                         subject.settings().known);
  return run_audit(
      source, [&] { return slowness.watch(start ? start() : subject.start()); }, options);
}

void try_left_out(Tally& tally, const std::function<Source()>& cases, const Subject& subject,
                  AuditOptions options, const CaseGrades* baseline) {
  options.progress = {};
  const auto try_those = [&](const Filter& filter) {
    if (tally.left_out == 0) return;
    // A large case with no grade may be one that was too slow, and is counted already.
    const Filter unless_slow = [&](const std::string& family, std::uint64_t index,
                                   const Rows& input) {
      return vertices_of(options.task.shape.fields, input) < tally.too_slow.least_vertices &&
             filter(family, index, input);
    };
    Tally more =
        audit_subject(untried_cases(cases(), tally.case_grades, unless_slow), subject, options);
    more.left_out = 0;
    tally.left_out -= more.judged() + more.skipped + more.too_slow.count;
    tally.merge(more);
  };
  const std::vector<Condition> fatal = conditions_of_no_answer(tally.evidence);
  try_those([&](const std::string&, std::uint64_t, const Rows& input) {
    const Traits traits = options.task.judge(input, nullptr, options.contract).traits;
    return std::none_of(fatal.begin(), fatal.end(),
                        [&](const Condition& one) { return one.holds(traits); });
  });
  if (baseline == nullptr) return;
  try_those([&](const std::string& family, std::uint64_t index, const Rows&) {
    return is_judged(baseline->at(family, index));
  });
  try_those([](const std::string&, std::uint64_t, const Rows&) { return true; });
}

}  // namespace clipcheck
