#include "cli/advice.hpp"

#include <fmt/format.h>

#include "audit/window_fit.hpp"
#include "base/text.hpp"
#include "causes/terms.hpp"
#include "report/wording.hpp"

namespace clipcheck::cli {
namespace {

/// `flags` are those of a fit, each with its value.
Contract with_flags(Contract contract, std::span<const std::string> flags) {
  for (std::size_t i = 0; i + 1 < flags.size(); i += 2) {
    for (const std::string_view word : split_words(flags[i + 1], ",")) {
      if (flags[i] == "--rule") contract.rule = named<Rule>(word).value();
      if (flags[i] == "--inside") contract.ray.inside = named<Inside>(word).value();
      if (flags[i] == "--allow") turn_on(word, allowances, contract.conventions);
      if (flags[i] == "--skip") turn_on(word, skips, contract.conventions);
    }
  }
  return contract;
}

/// With fewer failing cases than this, they may all be small only by chance.
constexpr std::uint64_t least_failures_of_an_epsilon = 20;

/// The evidence has only some of the failing cases, so the second run may ask for more.
std::optional<Fit> fit_by_epsilon(const Report& report, const Rerun& rerun) {
  Contract contract = report.contract;
  std::uint64_t failures = 0;
  for (const auto& [group, cells] : report.tally.evidence.failing) failures += cells.total;
  if (failures < least_failures_of_an_epsilon) return std::nullopt;
  std::optional<double> epsilon =
      epsilon_that_excuses(report.tally.evidence, *report.task, contract);
  while (epsilon) {
    contract.conventions.epsilon = *epsilon;
    const Tally second = rerun(contract);
    if (second.left_out > 0) break;
    auto fit = second.grade() != Grade::broken ? Fit{{}, second.grade()}
                                               : second.fit(contract, report.task->shape);
    if (fit) {
      fit->flags.insert(fit->flags.begin(), {"--epsilon", fmt::to_string(*epsilon)});
      return fit;
    }

    epsilon = epsilon_that_excuses(second.evidence, *report.task, contract);
  }
  return std::nullopt;
}

void excuse_causes(Report& report, const Fit& fit) {
  report.rerun_fit = fit;
  for (Cause& cause : report.causes) {
    if (cause.repair) continue;
    cause.is_excusable = true;
    cause.is_slip = false;
    cause.flags = fit.flags;
  }
}

}  // namespace

void try_other_runs(Report& report, const Rerun& rerun) {
  if (const auto fit = fit_by_window(report.tally, *report.task, report.contract, rerun))
    return excuse_causes(report, *fit);
  if (report.fit()) return;
  if (const auto fit = fit_by_epsilon(report, rerun)) explain_by_terms(report, *fit);
}

void explain_by_terms(Report& report, const Fit& fit) {
  const auto has_repair = [](const Cause& cause) { return cause.repair.has_value(); };
  if (!report.causes.empty() &&
      std::none_of(report.causes.begin(), report.causes.end(), has_repair)) {
    const Cause& first = report.causes[0];
    Cause all{.kind = first.kind,
              .is_excusable = true,
              .original = first.original,
              .origin = first.origin,
              .witness = first.witness};
    for (const Cause& cause : report.causes) all.count += cause.count;
    for (const auto& [kind, finding] : report.tally.findings) {
      if (grade_left(kind) == Grade::broken) all.kinds.push_back(kind);
    }
    all.why_no_steps = "it is a convention";
    report.causes = {all};
  }
  excuse_causes(report, fit);
}

void try_fit(Report& report, const Rerun& rerun) {
  const std::optional<Fit> fit = report.fit();
  if (!fit || report.rerun_fit || report.tally.left_out == 0) return;
  report.is_fit_refuted = rerun(with_flags(report.contract, fit->flags)).grade() < fit->grade;
}

std::string try_shapes(const Report& report, const Rerun& rerun) {
  if (!skips_most(report.tally) || report.contract.shapes != Shapes::any ||
      report.contract.promises.any_input || !is_nested(report.task->shape.fields[0].form()))
    return {};
  std::string hint;
  std::uint64_t most = report.tally.judged();
  for (const Shapes shapes : report.task->shape.restrictions) {
    Report other = report;
    other.contract.shapes = shapes;
    other.tally = rerun(other.contract);
    // Convex comes last and takes in the others, so it is named wherever it judges most cases.
    if ((other.tally.judged() < most && skips_most(other.tally)) ||
        other.tally.judged() <= report.tally.judged() || !too_few_judged(other).empty())
      continue;
    most = other.tally.judged();
    hint = fmt::format("With --shapes {}, {} are judged, and it is {}.", name_of(shapes),
                       cases_text(most), name_of(other.tally.grade()));
  }
  return hint;
}

}  // namespace clipcheck::cli
