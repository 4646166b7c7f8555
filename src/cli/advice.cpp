#include "cli/advice.hpp"

#include <fmt/format.h>

#include "audit/window_fit.hpp"
#include "base/text.hpp"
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

}  // namespace

void try_window_forms(Report& report, const Rerun& rerun) {
  report.window_fit = fit_by_window(report.tally, *report.task, report.contract, rerun);
  for (Cause& cause : report.causes) {
    if (!report.window_fit || cause.repair) continue;
    cause.is_excusable = true;
    cause.is_slip = false;
    cause.flags = report.window_fit->flags;
  }
}

void try_fit(Report& report, const Rerun& rerun) {
  const std::optional<Fit> fit = report.fit();
  if (!fit || report.window_fit || report.tally.left_out == 0) return;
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
