#include "explain/explain.hpp"

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "base/error.hpp"
#include "base/parallel.hpp"
#include "causes/suspects.hpp"
#include "task/domain.hpp"

namespace clipcheck {
namespace {

constexpr std::uint64_t traced_per_family = 40;
constexpr std::size_t most_traced_failures = 800;
constexpr std::size_t most_traced_numbers = 200;

std::vector<Rows> small_generated_cases(const Shape& shape, const Contract& contract) {
  std::vector<Rows> cases;
  for (std::uint64_t i = 0; i < traced_per_family; ++i) {
    for (const std::string_view family : shape.families(contract.range)) {
      const Rows input = generate(shape, family, 0, i, contract);
      if (input.values.size() <= most_traced_numbers) cases.push_back(input);
    }
  }
  return cases;
}

/// Gives up if the first cases all fail after very long runs, which are slow to trace.
std::vector<Observation> outcomes_unless_endless(const Lab& traced, std::span<const Rows> cases) {
  constexpr std::size_t first_cases = 30, long_run = 20'000;
  const std::vector<Observation> first =
      traced.ask(cases.first(std::min(cases.size(), first_cases)));
  const auto is_endless = [](const Observation& one) { return one.sites.size() > long_run; };
  const auto has_passed = [](const Observation& one) { return one.passed(); };
  const bool is_hopeless = std::any_of(first.begin(), first.end(), is_endless) &&
                           std::none_of(first.begin(), first.end(), has_passed);
  return is_hopeless ? first : traced.ask(cases);
}

class Explainer {
 public:
  Explainer(const Evidence& evidence, const Subject& subject, const Contract& contract,
            unsigned jobs)
      : evidence_(evidence),
        subject_(subject),
        jobs_(jobs),
        lab_(lab_of(*host_, subject.task(), contract)) {
    try {
      if (subject.options().lines) trace();
    } catch (const RunError& error) {
      subject.give_up_tracing(error.what());
      tracing_ = nullptr;
      for (Failure& failure : failures_) failure.run.clear();
    }
    groups_ = group_failures(failures_, passing_runs_, lab_);
    group_the_rest(failures_);
  }

  /// Cases that one edit mends are one cause, whatever their runs suggest.
  void repair(const RepairOptions& options) {
    if (tracing_ == nullptr) return;
    std::vector<RepairTarget> targets(groups_.size());
    std::vector<Rows> failing;
    std::vector<Failure*> tried;
    for (Failure& failure : failures_) {
      if (failure.run.empty()) continue;
      targets[*failure.group].cases.push_back(failing.size());
      failing.push_back(failure.input());
      tried.push_back(&failure);
    }
    for (std::size_t g = 0; g < groups_.size(); ++g) {
      targets[g].lines = with_folded_lines(lines_run(spectra_of(g), sites_));
      // A slip may look like a convention. With nothing else to mend, it is worth the search.
      targets[g].is_convention =
          groups_.size() > 1 && groups_[g].nature == Group::Nature::convention;
    }
    search_ =
        find_repairs(subject_, lab_.contract, {failing, passing_cases_, targets}, options, jobs_);
    if (search_.mends.empty()) return;
    for (Failure& failure : failures_) {
      if (failure.run.empty()) failure.group.reset();
    }
    first_mended_ = groups_.size();
    for (const Mend& mend : search_.mends) {
      Group group = groups_[*tried[mend.cases[0]]->group];
      for (const std::size_t i : mend.cases) {
        if (groups_[*tried[i]->group].nature == Group::Nature::fault && !tried[i]->is_excusable)
          group.nature = Group::Nature::fault;
        if (group.mark && !has_mark(tried[i]->run, *group.mark)) group.mark.reset();
      }
      for (const std::size_t i : mend.cases) tried[i]->group = groups_.size();
      groups_.push_back(group);
    }
    group_the_rest(failures_);
  }

  Explanation result() {
    std::vector<std::size_t> kept;  // The groups that a repair has not emptied.
    for (std::size_t g = 0; g < groups_.size(); ++g) {
      if (std::any_of(failures_.begin(), failures_.end(),
                      [&](const Failure& f) { return f.group == g; }))
        kept.push_back(g);
    }
    std::vector<Group> groups;
    groups.reserve(kept.size());
    for (const std::size_t g : kept) groups.push_back(groups_[g]);
    groups_ = groups;
    for (Failure& f : failures_)
      f.group = std::find(kept.begin(), kept.end(), *f.group) - kept.begin();

    Explanation found{causes_of(groups_, failures_, evidence_, subject_.task(), lab_.contract),
                      {},
                      search_.remark};
    in_parallel(groups_.size(), jobs_, [&](std::size_t g) { shrink_witness(found.causes[g], g); });
    for (std::size_t g = 0; g < groups_.size(); ++g) {
      Cause& cause = found.causes[g];
      add_near_pass(cause);
      if (kept[g] >= first_mended_) {
        const Mend& mend = search_.mends[kept[g] - first_mended_];
        cause.repair = mend.repair;
        cause.lines = {mend.edit.line};
        found.repairs.push_back(mend.edit);
      } else if (const auto hint = search_.hints.find(kept[g]); hint != search_.hints.end()) {
        cause.lines = {hint->second};
      } else if (tracing_ != nullptr) {
        cause.lines = suspect_lines(cause.kind, spectra_of(g), sites_);
      }
    }
    put_gravest_first(found.causes);
    return found;
  }

 private:
  void trace() {
    const std::vector<Rows> generated = small_generated_cases(subject_.task().shape, lab_.contract);
    tracing_ = subject_.tracing(sample_of(generated));
    if (tracing_ == nullptr) return;
    traced_host_ = tracing_->start();
    const Lab traced = lab_of(*traced_host_, subject_.task(), lab_.contract);
    auto passing = std::async(std::launch::async, [&] {
      const auto host = tracing_->start();
      return outcomes_unless_endless(lab_of(*host, subject_.task(), lab_.contract), generated);
    });
    // Each kind has its own allowance, so that hangs cost the others nothing.
    std::map<Kind, std::vector<Failure*>> by_kind;
    for (Failure& f :
         std::span(failures_).first(std::min(failures_.size(), most_traced_failures))) {
      if (f.input().values.size() <= most_traced_numbers || by_kind[f.kind].size() < 2)
        by_kind[f.kind].push_back(&f);
    }
    for (const auto& [kind, some] : by_kind) {
      std::vector<Rows> cases;
      for (const Failure* failure : some) cases.push_back(failure->input());
      const std::vector<Observation> outcomes = traced.ask(cases);
      for (std::size_t i = 0; i < some.size(); ++i) {
        if (outcomes[i].failed()) some[i]->run = run_of(outcomes[i].sites, tracing_->sites);
      }
    }
    const std::vector<Observation> outcomes = passing.get();
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
      if (!outcomes[i].passed()) continue;
      passing_cases_.push_back(generated[i]);
      passing_.add(passing_runs_.emplace_back(run_of(outcomes[i].sites, tracing_->sites)));
      if (outcomes[i].is_visible) visible_.add(passing_runs_.back());
    }
    clear_the_glue();
  }

  /// Cases that show which files the subject runs. None of them ends it, and at most one hangs.
  [[nodiscard]] std::vector<Rows> sample_of(std::span<const Rows> generated) const {
    std::vector<Rows> sample;
    if (!is_script(subject_.language())) return sample;
    const std::vector<Observation> outcomes =
        lab_.ask(generated.first(std::min<std::size_t>(generated.size(), 100)));
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
      if (outcomes[i].passed()) sample.push_back(generated[i]);
    }
    for (const Failure& f : failures_) {
      const bool returns = !is_unanswered(f.kind) || f.cell->example.detail.starts_with("threw");
      if (returns && sample.size() < 200 && f.input().values.size() <= most_traced_numbers)
        sample.push_back(f.input());
    }
    const auto hang = std::find_if(failures_.begin(), failures_.end(),
                                   [](const Failure& f) { return f.kind == Kind::hang; });
    if (hang != failures_.end()) sample.push_back(hang->input());
    return sample;
  }

  /// The subject's own file is no suspect, unless it is most of what ran.
  void clear_the_glue() {
    sites_ = tracing_->sites;
    Spectrum all = passing_;
    for (const Failure& failure : failures_) all.add(failure.run);
    std::array<std::set<SourceLine>, 2> ran;
    const auto is_glue = [glue = subject_.glue()](const SourceLine& line) {
      return line.file == glue;
    };
    for (const Mark& mark : all.marks()) {
      for (const SourceLine& line : sites_[mark.site].lines)
        ran.at(is_glue(line) ? 1 : 0).insert(line);
    }
    constexpr std::size_t most_lines_of_glue = 25;
    if (ran[0].empty() || (ran[1].size() > ran[0].size() &&
                           (ran[1].size() > most_lines_of_glue || ran[0].size() < 4)))
      return;
    for (Site& site : sites_) std::erase_if(site.lines, is_glue);
  }

  /// A compiler leaves no code for a line such as `if (a < a)`, so no run shows it. Such lines are
  /// put after the one that they follow.
  [[nodiscard]] std::vector<SourceLine> with_folded_lines(std::span<const SourceLine> run) const {
    constexpr unsigned longest_gap = 12;
    std::set<SourceLine> has_code;
    for (const Site& site : tracing_->sites) has_code.insert(site.lines.begin(), site.lines.end());
    SourceFiles& files = subject_.program()->sources;
    std::vector<SourceLine> lines;
    for (const SourceLine& line : run) {
      lines.push_back(line);
      for (unsigned gap = 1; gap <= longest_gap; ++gap) {
        const auto next = files.line(files.path_of(line.file), line.line + gap);
        if (next && has_code.contains(*next)) break;
        if (next) lines.push_back(*next);
      }
    }
    return lines;
  }

  [[nodiscard]] Spectra spectra_of(std::size_t group) const {
    Spectrum failing;
    double cases = 0;
    bool all_show = true;
    for (const Failure& failure : failures_) {
      if (failure.group != group) continue;
      cases += failure.weight;
      all_show &= !failure.cell->example.actual.empty();
      if (!failure.run.empty()) failing.add(failure.run);
    }
    // Beside rejections, the lines that write any answer would look guilty of a wrong one.
    const Spectrum& alike = all_show && visible_.runs() >= 20 ? visible_ : passing_;
    const double passed =
        static_cast<double>(evidence_.passing.total) * (alike.runs() + 1) / (passing_.runs() + 1);
    return {std::move(failing), alike, cases / (passed + 1)};
  }

  /// Where there are several causes, its runs keep it from turning into another's.
  void shrink_witness(Cause& cause, std::size_t group) const {
    std::optional<Steering> steering;
    const auto stays = [&](const Trial& trial) {
      const Run run = run_of(trial.reply.sites, sites_);
      return has_mark(run, *groups_[group].mark);
    };
    if (tracing_ != nullptr && groups_.size() > 1 && groups_[group].mark &&
        cause.kind != Kind::hang)
      steering = {tracing_->start, stays};
    cause.witness = shrink(
        cause.witness, [&](const Trial& trial) { return can_witness(trial, cause); }, subject_,
        lab_.contract, steering);
  }

  void add_near_pass(Cause& cause) const {
    const Rows& witness = cause.witness.input;
    if (witness.values.size() > most_traced_numbers) return;
    const auto shakes = lab_.ask(shaken(witness, lab_.task.shape, lab_.contract));
    const bool is_sturdy = std::any_of(shakes.begin(), shakes.end(),
                                       [](const Observation& one) { return one.failed(); });
    auto image = near_pass(witness, is_sturdy || cause.is_lopsided, lab_);
    if (!image) return;
    cause.near_pass = {image->input, std::move(image->how)};
    if (tracing_ == nullptr) return;
    const auto both =
        lab_of(*traced_host_, lab_.task, lab_.contract).ask(std::array{image->input, witness});
    if (both[0].passed() && both[1].failed())
      cause.near_pass->parting = parting_line(both[0].sites, both[1].sites, sites_);
  }

  const Evidence& evidence_;
  const Subject& subject_;
  unsigned jobs_;
  std::unique_ptr<Host> host_ = subject_.start();
  Lab lab_;
  std::vector<Failure> failures_ = failures_of(evidence_);
  std::vector<Group> groups_;

  const Tracing* tracing_ = nullptr;
  std::unique_ptr<Host> traced_host_;
  std::vector<Site> sites_;  ///< With only the lines that can be suspects.
  std::vector<Rows> passing_cases_;
  std::vector<Run> passing_runs_;
  Spectrum passing_, visible_;

  RepairResult search_;
  std::size_t first_mended_ = SIZE_MAX;  ///< The groups from here on are those of its mends.
};

}  // namespace

void shrink_findings(Tally& tally, const Subject& subject, const Contract& contract,
                     unsigned jobs) {
  in_parallel(tally.findings.size(), jobs, [&](std::size_t i) {
    auto& [kind, finding] = *std::next(tally.findings.begin(), static_cast<int>(i));
    finding.witness = shrink(finding.witness, showing(kind), subject, contract);
  });
}

Explanation explain(const Evidence& evidence, const Subject& subject, const Contract& contract,
                    unsigned jobs, const std::optional<RepairOptions>& repair) {
  if (evidence.failing.empty()) return {};
  Explainer explainer(evidence, subject, contract, jobs);
  if (repair) explainer.repair(*repair);
  return explainer.result();
}

}  // namespace clipcheck
