#include "explain/explain.hpp"

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "base/error.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "causes/suspects.hpp"
#include "explain/stepping.hpp"
#include "explain/traces.hpp"

namespace clipcheck {
namespace {

class Explainer {
 public:
  Explainer(const Evidence& evidence, const Subject& subject, const Contract& contract,
            unsigned jobs)
      : evidence_(evidence),
        subject_(subject),
        jobs_(jobs),
        lab_(lab_of(*host_, subject.task(), contract)),
        traces_(trace_runs(subject, failures_, lab_)),
        groups_(group_failures(failures_, evidence,
                               traces_ ? traces_->passing_runs : std::vector<Run>{}, lab_)) {}

  /// Groups that one edit mends are one cause, whatever their runs suggest.
  void repair(const RepairOptions& options) {
    if (!traces_) return;
    std::vector<RepairTarget> targets(groups_.size());
    std::vector<Rows> failing;
    std::vector<const Failure*> tried;
    for (const Failure& failure : failures_) {
      if (failure.run.empty()) continue;
      targets[failure.group].cases.push_back(failing.size());
      failing.push_back(failure.input());
      tried.push_back(&failure);
    }
    for (std::size_t g = 0; g < groups_.size(); ++g) {
      targets[g].lines =
          with_folded_lines(lines_run(spectrum_of(g), passing_beside(g), traces_->sites));
      // A slip may look like a convention. With nothing else to mend, it is worth the search.
      targets[g].is_convention =
          groups_.size() > 1 && groups_[g].nature == Group::Nature::convention;
    }
    search_ = find_repairs(subject_, lab_.contract, {failing, traces_->passing_cases, targets},
                           options, jobs_);
    for (const Mend& mend : search_.mends) mends_.emplace(tried[mend.cases[0]]->group, &mend);
  }

  Explanation result() {
    Explanation found{
        causes_of(groups_, failures_, evidence_, subject_.task(), lab_.contract), {}, {}};
    if (!search_.remark.empty()) found.remarks.push_back(search_.remark);
    in_parallel(groups_.size(), jobs_, [&](std::size_t g) { shrink_witness(found.causes[g], g); });
    for (std::size_t g = 0; g < groups_.size(); ++g) {
      Cause& cause = found.causes[g];
      add_near_pass(cause);
      if (mends_.contains(g)) {
        cause.repair = mends_[g]->repair;
        cause.lines = {mends_[g]->edit.line};
        found.repairs.push_back(mends_[g]->edit);
      } else if (traces_) {
        cause.lines = suspect_lines(spectrum_of(g), passing_beside(g), traces_->sites);
      }
    }
    try {
      if (traces_) add_steps(found.causes, failures_, subject_, lab_.contract, traces_->glue);
    } catch (const RunError& error) {
      found.remarks.push_back("No steps are shown, since " + gist_of(error.what()));
    }
    put_gravest_first(found.causes);
    return found;
  }

 private:
  /// A compiler leaves no code for a line such as `if (a < a)`, so no run shows it. Such lines are
  /// put after the one that they follow.
  [[nodiscard]] std::vector<SourceLine> with_folded_lines(std::span<const SourceLine> run) const {
    constexpr unsigned longest_gap = 12;
    std::set<SourceLine> has_code;
    for (const Site& site : traces_->tracing.sites)
      has_code.insert(site.lines.begin(), site.lines.end());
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

  [[nodiscard]] bool speaks_for(const Failure& failure, std::size_t group) const {
    return failure.group == group && !failure.run.empty() && groups_[group].has_as_own(failure);
  }

  [[nodiscard]] Spectrum spectrum_of(std::size_t group) const {
    Spectrum spectrum;
    for (const Failure& failure : failures_) {
      if (speaks_for(failure, group)) spectrum.add(failure.run);
    }
    return spectrum;
  }

  /// Beside rejections, the lines that write any answer would look guilty of a wrong one.
  [[nodiscard]] const Spectrum& passing_beside(std::size_t group) const {
    const bool all_answer = std::all_of(failures_.begin(), failures_.end(), [&](const Failure& f) {
      return !speaks_for(f, group) || !f.cell->example.actual.empty();
    });
    return all_answer ? traces_->visible : traces_->passing;
  }

  /// Where there are several causes, its runs keep it from turning into another's.
  void shrink_witness(Cause& cause, std::size_t group) const {
    std::optional<Steering> steering;
    const std::optional<Mark>& mark = groups_[group].mark;
    const auto stays = [&](const Trial& trial) {
      return has_mark(run_of(trial.reply.sites), *mark);
    };
    if (traces_ && groups_.size() > 1 && mark && cause.kind != Kind::hang)
      steering = {traces_->tracing.start, stays};
    cause.witness = shrink(
        cause.witness, [&](const Trial& trial) { return can_witness(trial, cause); }, subject_,
        lab_.contract, steering);
  }

  /// Of the near passes, the one whose run stays longest with the witness's before it parts.
  void add_near_pass(Cause& cause) const {
    const Rows& witness = cause.witness.input;
    if (witness.values.size() > most_numbers_in_an_experiment) return;
    const std::vector<Image> images = near_passes(witness, lab_);
    if (images.empty()) return;
    cause.near_pass = {images[0].input, images[0].how};
    if (!traces_) return;
    std::vector<Rows> cases;
    for (const Image& image : images) cases.push_back(image.input);
    cases.push_back(witness);
    const auto outcomes = lab_of(*traces_->tracing.start(), lab_.task, lab_.contract).ask(cases);
    const std::vector<std::uint32_t>& own = outcomes.back().sites;
    std::ptrdiff_t longest = 0;
    for (std::size_t i = 0; i < images.size() && outcomes.back().failed(); ++i) {
      const std::vector<std::uint32_t>& other = outcomes[i].sites;
      auto at = std::mismatch(own.begin(), own.end(), other.begin(), other.end()).first;
      if (!outcomes[i].passed() || own == other || at - own.begin() <= longest) continue;
      longest = at - own.begin();
      cause.near_pass = {images[i].input, images[i].how};
      while (at != own.begin() && !cause.near_pass->parting) {
        if (const auto& lines = traces_->sites[*--at].lines; !lines.empty())
          cause.near_pass->parting = lines.back();
      }
    }
  }

  const Evidence& evidence_;
  const Subject& subject_;
  unsigned jobs_;
  std::unique_ptr<Host> host_ = subject_.start();
  Lab lab_;
  std::vector<Failure> failures_ = failures_of(evidence_);
  std::optional<Traces> traces_;
  std::vector<Group> groups_;

  RepairResult search_;
  std::map<std::size_t, const Mend*> mends_;  ///< By group.
};

}  // namespace

void shrink_findings(Tally& tally, std::span<const Cause> causes, const Subject& subject,
                     const Contract& contract, unsigned jobs) {
  in_parallel(tally.findings.size(), jobs, [&](std::size_t i) {
    auto& [kind, finding] = *std::next(tally.findings.begin(), static_cast<int>(i));
    const auto hang = std::find_if(causes.begin(), causes.end(),
                                   [](const Cause& cause) { return cause.kind == Kind::hang; });
    finding.witness = kind == Kind::hang && hang != causes.end()
                          ? hang->witness
                          : shrink(finding.witness, showing(kind), subject, contract);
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
