#include "audit/window_fit.hpp"

#include "task/domain.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {
namespace {

/// Judges the known failures again under `other`. Gives nothing if one of them is too large to come
/// from the rounding of the window. Such a fault might not recur in a second run, and would then
/// pass for a convention.
std::optional<GradesBySkip> grades_left(const Evidence& evidence, const Task& task,
                                        const Contract& other) {
  GradesBySkip grades{Grades{}};
  for (const auto& [group, cells] : evidence.failing) {
    if (is_breakdown(group.first)) return std::nullopt;
    for (const auto& [hash, cell] : cells.by_hash) {
      const Rows& input = cell.example.input;
      const Reply reply{.answer = cell.example.actual};
      const Verdict coarse =
          judge_reply(task, input, reply, with_all_in_tolerance(other, task.shape.fields, input));
      if (!Trial{task, input, reply, coarse}.is_excusable(evidence.suggested_skips()))
        return std::nullopt;
      if (!in_domain(task.shape, input, other)) continue;
      std::optional<Grades>& own = grades.at(task.shape.skippable(input));
      if (!own) own.emplace();
      own->lower(judge_reply(task, input, reply, other).grades);
    }
  }
  return grades;
}

}  // namespace

std::optional<Fit> fit_by_window(const Tally& tally, const Task& task, const Contract& contract,
                                 const std::function<Tally(const Contract&)>& audit) {
  if (tally.grade() != Grade::broken || contract.conventions.sized_window ||
      contract.conventions.centred_window)
    return std::nullopt;
  const Shape& shape = task.shape;
  const auto has_forms = [](const Field& field) { return field.role->is_allowed != nullptr; };
  if (std::none_of(shape.fields.begin(), shape.fields.end(), has_forms)) return std::nullopt;
  const bool takes_more = !tally.fit(contract, shape);
  for (const std::string form : {"sized", "centred"}) {
    Contract other = contract;
    (form == "sized" ? other.conventions.sized_window : other.conventions.centred_window) = true;
    Tally foreseen;
    const auto grades = grades_left(tally.evidence, task, other);
    if (!grades) return std::nullopt;
    foreseen.grades = *grades;
    foreseen.evidence.skippable = tally.evidence.skippable;
    if (foreseen.grade_under(other.rule, other, shape) == Grade::broken &&
        !(takes_more && foreseen.fit(other, shape)))
      continue;
    const Tally second = audit(other);
    std::optional<Fit> fit = Fit{{}, second.grade()};
    if (second.grade() == Grade::broken) fit = takes_more ? second.fit(other, shape) : std::nullopt;
    if (!fit || second.judged() == 0) continue;
    fit->flags.insert(fit->flags.begin(), {"--window", form});
    return fit;
  }
  return std::nullopt;
}

}  // namespace clipcheck
