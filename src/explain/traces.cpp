#include "explain/traces.hpp"

#include <future>

#include "audit/examiner.hpp"
#include "base/error.hpp"
#include "task/domain.hpp"

namespace clipcheck {
namespace {

constexpr std::uint64_t traced_per_family = 40;
constexpr std::size_t most_traced_failures = 800;

std::vector<Rows> small_generated_cases(const Shape& shape, const Contract& contract) {
  std::vector<Rows> cases;
  for (std::uint64_t i = 0; i < traced_per_family; ++i) {
    for (const std::string_view family : shape.families(contract)) {
      const Rows input = generate(shape, family, 0, i, contract);
      if (input.values.size() <= most_numbers_in_an_experiment) cases.push_back(input);
    }
  }
  return cases;
}

/// Gives up if the first cases all fail after very long runs, which are slow to trace.
std::vector<Observation> outcomes_unless_endless(const Experimenter& traced,
                                                 std::span<const Rows> cases) {
  constexpr std::size_t first_cases = 30, long_run = 20'000;
  const std::vector<Observation> first =
      traced.ask(cases.first(std::min(cases.size(), first_cases)));
  const auto is_endless = [](const Observation& one) { return one.sites.size() > long_run; };
  const auto has_passed = [](const Observation& one) { return one.passed(); };
  const bool is_hopeless = std::any_of(first.begin(), first.end(), is_endless) &&
                           std::none_of(first.begin(), first.end(), has_passed);
  return is_hopeless ? first : traced.ask(cases);
}

/// Cases that show which files the subject runs. None of them ends it, and at most one hangs.
std::vector<Rows> telling_sample(const Subject& subject, std::span<const Rows> generated,
                                 std::span<const Failure> failures,
                                 const Experimenter& experimenter) {
  std::vector<Rows> sample;
  if (!is_script(subject.language())) return sample;
  const std::vector<Observation> outcomes =
      experimenter.ask(generated.first(std::min<std::size_t>(generated.size(), 100)));
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (outcomes[i].passed()) sample.push_back(generated[i]);
  }
  for (const Failure& f : failures) {
    const bool returns = !is_unanswered(f.kind) || f.cell->example.detail.starts_with("threw");
    if (returns && sample.size() < 200 && f.input().values.size() <= most_numbers_in_an_experiment)
      sample.push_back(f.input());
  }
  const auto hang = std::find_if(failures.begin(), failures.end(),
                                 [](const Failure& f) { return f.kind == Kind::hang; });
  if (hang != failures.end()) sample.push_back(hang->input());
  return sample;
}

/// The subject's own file is no suspect, unless it is most of what ran.
void clear_the_glue(Traces& traces, const std::string& glue, std::span<const Failure> failures) {
  Spectrum all = traces.passing;
  for (const Failure& failure : failures) all.add(failure.run);
  std::array<std::set<SourceLine>, 2> ran;
  const auto is_glue = [&](const SourceLine& line) { return line.file == glue; };
  for (const auto& [mark, count] : all.counts) {
    for (const SourceLine& line : traces.sites[mark.first].lines)
      ran.at(is_glue(line) ? 1 : 0).insert(line);
  }
  constexpr std::size_t most_lines_of_glue = 25;
  if (ran[0].empty() ||
      (ran[1].size() > ran[0].size() && (ran[1].size() > most_lines_of_glue || ran[0].size() < 4)))
    return;
  traces.glue = glue;
  for (Site& site : traces.sites) std::erase_if(site.lines, is_glue);
}

/// Each kind has its own budget, so that hangs cost the others nothing.
void trace_failures(std::span<Failure> failures, const Experimenter& traced) {
  std::map<Kind, std::vector<Failure*>> by_kind;
  for (Failure& f : failures.first(std::min(failures.size(), most_traced_failures))) {
    if (f.input().values.size() <= most_numbers_in_an_experiment || by_kind[f.kind].size() < 2)
      by_kind[f.kind].push_back(&f);
  }
  for (const auto& [kind, some] : by_kind) {
    std::vector<Rows> cases;
    for (const Failure* failure : some) cases.push_back(failure->input());
    const std::vector<Observation> outcomes = traced.ask(cases);
    for (std::size_t i = 0; i < some.size(); ++i) {
      if (outcomes[i].failed()) some[i]->run = run_of(outcomes[i].sites);
    }
  }
}

std::optional<Traces> traces_of(const Subject& subject, std::span<Failure> failures,
                                const Experimenter& experimenter) {
  const std::vector<Rows> generated =
      small_generated_cases(experimenter.task.shape, experimenter.contract);
  const Tracing* tracing =
      subject.tracing(telling_sample(subject, generated, failures, experimenter));
  if (tracing == nullptr) return std::nullopt;
  auto passing = std::async(std::launch::async, [&] {
    return outcomes_unless_endless(
        experimenter_of(*tracing->start(), experimenter.task, experimenter.contract), generated);
  });
  trace_failures(failures,
                 experimenter_of(*tracing->start(), experimenter.task, experimenter.contract));
  Traces traces{*tracing, tracing->sites};
  const std::vector<Observation> outcomes = passing.get();
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (!outcomes[i].passed()) continue;
    traces.passing_cases.push_back(generated[i]);
    traces.passing.add(traces.passing_runs.emplace_back(run_of(outcomes[i].sites)));
    if (outcomes[i].is_visible) traces.visible.add(traces.passing_runs.back());
  }
  clear_the_glue(traces, subject.glue(), failures);
  return traces;
}

}  // namespace

std::optional<Traces> trace_runs(const Subject& subject, std::span<Failure> failures,
                                 const Experimenter& experimenter) {
  try {
    return subject.options().lines ? traces_of(subject, failures, experimenter) : std::nullopt;
  } catch (const RunError& error) {
    subject.give_up_tracing(error.what());
    for (Failure& failure : failures) failure.run.clear();
    return std::nullopt;
  }
}

}  // namespace clipcheck
