#include "explain/explain.hpp"

#include <numeric>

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
        experimenter_(experimenter_of(*host_, subject.task(), contract)),
        traces_(trace_runs(subject, failures_, experimenter_)),
        groups_(group_failures(failures_, evidence,
                               traces_ ? traces_->passing_runs : std::vector<Run>{},
                               experimenter_)) {}

  /// Groups that one repair mends are one cause, whatever their runs suggest.
  void repair(const RepairOptions& options) {
    if (!traces_) return;
    search_ = find_repairs(subject_, experimenter_.contract, repair_problem(), options, jobs_);
    std::vector<std::size_t> place(groups_.size());
    std::iota(place.begin(), place.end(), 0);
    for (const Mend& mend : search_.mends) {
      Group& joined = groups_[mend.targets[0]];
      for (const std::size_t g : mend.targets) {
        place[g] = mend.targets[0];
        joined.nature = std::min(joined.nature, groups_[g].nature);
        if (groups_[g].mark != joined.mark) joined.mark.reset();
      }
    }
    std::vector<Group> kept;
    std::vector<std::size_t> number(groups_.size());
    for (std::size_t g = 0; g < groups_.size(); ++g) {
      number[g] = kept.size();
      if (place[g] == g) kept.push_back(groups_[g]);
    }
    groups_ = std::move(kept);
    for (Failure& failure : failures_) failure.group = number[place[failure.group]];
    for (const Mend& mend : search_.mends) mends_[number[mend.targets[0]]] = &mend;
    for (const Mend& lead : search_.leads) {
      for (const std::size_t g : lead.targets) leads_.emplace(number[g], &lead);
    }
  }

  Explanation result() {
    Explanation found{
        causes_of(groups_, failures_, evidence_, subject_.task(), experimenter_.contract), {}, {}};
    if (!search_.remark.empty()) found.remarks.push_back(search_.remark);
    in_parallel(groups_.size(), jobs_, [&](std::size_t g) { shrink_witness(found.causes[g], g); });
    for (std::size_t g = 0; g < groups_.size(); ++g) {
      Cause& cause = found.causes[g];
      add_near_pass(cause);
      if (mends_.contains(g)) {
        cause.repair = mends_[g]->repair;
        for (const Edit& edit : mends_[g]->edits) {
          const auto is_its_line = [&](const Suspect& one) { return one.line == edit.line; };
          if (std::none_of(cause.lines.begin(), cause.lines.end(), is_its_line))
            cause.lines.push_back({edit.line});
          found.repairs.push_back(edit);
        }
      } else if (traces_) {
        if (leads_.contains(g)) cause.lead = leads_[g]->repair;
        cause.lines =
            suspect_lines(spectrum_of(g), passing_beside(g), traces_->passing_runs, traces_->sites);
      }
    }
    add_steps_or_reason(found.causes);
    put_gravest_first(found.causes);
    return found;
  }

 private:
  void add_steps_or_reason(std::span<Cause> causes) const {
    std::string reason = !subject_.options().lines      ? "--no-lines was given"
                         : !subject_.untraced().empty() ? "tracing failed"
                                                        : "there is no source to watch";
    try {
      if (traces_) return add_steps(causes, subject_, experimenter_.contract, traces_->glue);
    } catch (const RunError& error) {
      reason = gist_of(error.what());
    }
    for (Cause& cause : causes) cause.why_no_steps = reason;
  }

  [[nodiscard]] RepairProblem repair_problem() const {
    RepairProblem problem{std::vector<RepairTarget>(groups_.size()), traces_->passing_cases, {}};
    Spectrum all = traces_->passing;
    for (const Failure& failure : failures_) {
      all.add(failure.run);
      if (speaks_for(failure, failure.group))
        problem.targets[failure.group].cases.push_back(failure.input());
    }
    for (const auto& [mark, count] : all.counts) {
      const std::vector<SourceLine>& lines = traces_->tracing.sites[mark.first].lines;
      problem.ran.insert(lines.begin(), lines.end());
    }
    // A convention is deliberate, so it is not repaired. But a slip may look like one, so it is
    // searched if there is no other cause.
    const auto is_convention = [](const Group& group) {
      return group.nature == Group::Nature::convention;
    };
    const bool has_no_fault = std::all_of(groups_.begin(), groups_.end(), is_convention);
    for (std::size_t g = 0; g < groups_.size(); ++g) {
      if (has_no_fault || !is_convention(groups_[g]))
        problem.targets[g].lines =
            with_folded_lines(lines_run(spectrum_of(g), passing_beside(g), traces_->sites));
    }
    return problem;
  }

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

  /// Passing cases that show nothing skip the code that writes an answer. Compared with those, that
  /// code would look guilty of every wrong answer.
  [[nodiscard]] const Spectrum& passing_beside(std::size_t group) const {
    const bool all_answer = std::all_of(failures_.begin(), failures_.end(), [&](const Failure& f) {
      return !speaks_for(f, group) || !f.cell->example.actual.empty();
    });
    return all_answer ? traces_->visible : traces_->passing;
  }

  /// With several causes, a witness must keep taking its own cause's branch as it shrinks.
  /// Otherwise it could become a witness of another cause.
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
        experimenter_.contract, steering);
  }

  /// Of the near passes, the one whose run stays longest with the witness's before it parts.
  void add_near_pass(Cause& cause) const {
    const Rows& witness = cause.witness.input;
    if (witness.values.size() > most_numbers_in_an_experiment) return;
    const std::vector<Image> images = near_passes(witness, experimenter_);
    if (images.empty()) return;
    cause.near_pass = {images[0].input, images[0].how};
    if (!traces_) return;
    std::vector<Rows> cases;
    cases.reserve(images.size() + 1);
    for (const Image& image : images) cases.push_back(image.input);
    cases.push_back(witness);
    const auto outcomes =
        experimenter_of(*traces_->tracing.start(), experimenter_.task, experimenter_.contract)
            .ask(cases);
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
  Experimenter experimenter_;
  std::vector<Failure> failures_ =
      failures_of(evidence_, experimenter_.task, experimenter_.contract);
  std::optional<Traces> traces_;
  std::vector<Group> groups_;

  RepairResult search_;
  std::map<std::size_t, const Mend*> mends_, leads_;  ///< By group.
};

}  // namespace

void shrink_findings(Tally& tally, std::span<const Cause> causes, const Subject& subject,
                     const Contract& contract, unsigned jobs) {
  in_parallel(tally.findings.size(), jobs, [&](std::size_t i) {
    auto& [kind, finding] = *std::next(tally.findings.begin(), static_cast<int>(i));
    const auto hang = std::find_if(causes.begin(), causes.end(),
                                   [](const Cause& cause) { return cause.kind == Kind::hang; });
    const auto is_as_grave = [kind = kind,
                              least = finding.witness.harm.severity](const Trial& trial) {
      return trial.verdict.kind == kind && trial.verdict.harm.severity >= least;
    };
    finding.witness = kind == Kind::hang && hang != causes.end()
                          ? hang->witness
                          : shrink(finding.witness, is_as_grave, subject, contract);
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
