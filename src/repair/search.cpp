// The search takes one cause at a time. Each candidate edit is screened on a small sample of cases.
// The best are reviewed for dead or shared code, and then checked on whole audits. An edit that
// passes is a mend, and stays in the copy while the next cause is searched.
#include "repair/search.hpp"

#include <fmt/format.h>

#include <chrono>
#include <mutex>

#include "base/error.hpp"
#include "base/interrupt.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "repair/candidates.hpp"
#include "repair/copies.hpp"
#include "repair/patch.hpp"

namespace clipcheck {
namespace {

constexpr std::size_t batch_size = 1500;
constexpr std::size_t most_lone_builds = 150;

/// Only this many of a batch's best candidates go on to the slow steps after the screen.
constexpr std::size_t most_finalists = 6;

class Search {
 public:
  Search(const Subject& subject, const Contract& contract, const RepairProblem& problem,
         const RepairOptions& options, unsigned jobs)
      : sources_(subject.program()->sources),
        problem_(problem),
        options_(options),
        checker_(subject, contract, options.standard, jobs),
        screen_{problem.passing, {}},
        grades_(options.standard.grades) {
    std::set<SourceLine> lines;
    for (const RepairTarget& target : problem.targets) {
      screen_.failing.push_back(target.cases);
      lines.insert(target.lines.begin(), target.lines.end());
    }
    try {
      const Deadline deadline(options.seconds);
      copies_.emplace(subject, contract, lines, jobs);
      copies_->try_unedited(problem.passing);
      mend_all();
    } catch (const OutOfTime&) {
      // What has passed its check stands.
    } catch (const RunError& error) {
      result.remark = "The search for repairs stopped, since " + gist_of(error.what());
    }
    if (result.remark.empty() && !open_targets().empty()) result.remark = why_unmended();
  }

  RepairResult result;

 private:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  /// The last part of the time is kept for checking what has been found.
  [[nodiscard]] bool has_time() const { return seconds() < 0.8 * options_.seconds; }

  [[nodiscard]] bool has_budget() const { return has_time() && tried_ < options_.edits; }

  [[nodiscard]] std::string why_unmended() const {
    const auto tried = fmt::group_digits(tried_.load());
    if (!has_time())
      return fmt::format(
          "The search for repairs ran out of time after {} edits; --repair-time gives it more.",
          tried);
    if (!has_budget())
      return fmt::format(
          "The search for repairs stopped after {} edits; --repair-edits gives it more.", tried);
    const std::string outcome = tried_ == 0 ? "No edit was tried: none was found for the lines "
                                              "that the failing cases are known to run."
                                            : fmt::format(
                                                  "{} edits of one token were tried. None is fit "
                                                  "to mend the causes that have no repair below.",
                                                  tried);
    return outcome + copies_->obstacles();
  }

  /// The causes that are not mended yet. Those with most cases come first, since a wrong edit can
  /// easily mend a few.
  [[nodiscard]] std::vector<std::size_t> open_targets() const {
    std::vector<std::size_t> open;
    for (std::size_t t = 0; t < screen_.failing.size(); ++t) {
      if (!screen_.failing[t].empty() && !problem_.targets[t].lines.empty()) open.push_back(t);
    }
    std::stable_sort(open.begin(), open.end(), [&](auto a, auto b) {
      return screen_.failing[a].size() > screen_.failing[b].size();
    });
    return open;
  }

  /// One fault may hide the repair of another, so after each mend the open causes are searched
  /// again. Edits that need a build each are tried only if the others gave neither a mend nor a
  /// lead.
  void mend_all() {
    const auto mends_one = [&](bool alone) {
      const std::vector<std::size_t> open = open_targets();
      return std::any_of(open.begin(), open.end(), [&](std::size_t target) {
        screen_.target = target;
        return (!alone || leads_.empty()) && mend_target(alone);
      });
    };
    while (mends_one(false) || mends_one(true)) leads_.clear();
    for (const auto& [target, lead] : leads_) {
      screen_.target = target;
      const auto has_it = [t = target](const Mend& mend) {
        return std::count(mend.targets.begin(), mend.targets.end(), t) != 0;
      };
      if (std::none_of(result.leads.begin(), result.leads.end(), has_it)) add_lead(lead);
    }
  }

  [[nodiscard]] std::vector<Edit> mends_and(std::span<const Edit> more) const {
    std::vector<Edit> edits(more.begin(), more.end());
    for (const Mend& mend : result.mends)
      edits.insert(edits.end(), mend.edits.begin(), mend.edits.end());
    return edits;
  }

  /// Screens each one's first edit on top of `fixed`. Leaves those that are of use, the best first.
  void sift(std::vector<Candidate>& batch, std::span<const Edit> fixed) {
    const std::vector<Edit> always = mends_and(fixed);
    std::erase_if(batch, [&](const Candidate& one) {
      return std::any_of(always.begin(), always.end(),
                         [&](const Edit& edit) { return edit.token == one.edits[0].token; });
    });
    std::vector<Edit> edits;
    edits.reserve(batch.size());
    for (const Candidate& one : batch) edits.push_back(one.edits[0]);
    std::mutex mutex;
    copies_->try_each(
        always, edits, screen_, [&](std::size_t i, const std::function<Screened()>& run) {
          if (!has_budget()) return false;
          batch[i].screened = run();
          const std::lock_guard lock(mutex);
          options_.progress(fmt::format("{} edits tried in {}", fmt::group_digits(++tried_),
                                        time_spent(seconds(), options_.seconds)));
          return true;
        });
    std::erase_if(batch, [](const Candidate& one) { return one.screened.mended.empty(); });
    std::stable_sort(batch.begin(), batch.end(), is_better);
  }

  /// The same change elsewhere, each screened on top of the candidate.
  std::vector<Candidate> siblings_of(const Candidate& one) {
    std::vector<Candidate> siblings;
    for (const Edit& edit : copies_->editable().edits) {
      if (is_sibling(one.edits[0], edit)) siblings.push_back({{edit}, 0, false});
    }
    siblings = take_batch(siblings, batch_size);
    sift(siblings, one.edits);
    return siblings;
  }

  /// Adds the same change at other places, one at a time, for as long as that mends more cases.
  void add_siblings(Candidate& one) {
    while (one.screened.mended[screen_.target] < screen_.failing[screen_.target].size() &&
           has_budget()) {
      const std::vector<Candidate> siblings = siblings_of(one);
      const auto next = std::find_if(siblings.begin(), siblings.end(), [&](const Candidate& other) {
        return other.screened.spoiled <= one.screened.spoiled &&
               other.screened.all_mended() > one.screened.all_mended();
      });
      if (next == siblings.end()) return;
      one.edits.push_back(next->edits[0]);
      one.screened = next->screened;
    }
  }

  /// Returns whether it has added a mend.
  bool mend_target(bool alone) {
    std::vector<Candidate> waiting =
        candidates_on(problem_.targets[screen_.target].lines, copies_->editable(), alone);
    while (!waiting.empty() && has_budget() && (!alone || ++lone_builds_ <= most_lone_builds)) {
      std::vector<Candidate> batch = take_batch(waiting, batch_size);
      sift(batch, {});
      const auto partial = std::stable_partition(
          batch.begin(), batch.end(),
          [&](const Candidate& one) { return one.screened.mends(screen_.target, screen_); });
      if (takes_one_of({batch.begin(), partial}) || takes_one_of({partial, batch.end()}))
        return true;
    }
    return false;
  }

  bool takes_one_of(std::span<Candidate> some) {
    // Edits that only make code dead are common, and use up no finalist's place.
    std::size_t dead = 0;
    for (std::size_t i = 0;
         i < std::min(some.size(), most_finalists + dead) && (dead == 0 || has_time()); ++i) {
      Candidate& one = some[i];
      add_siblings(one);
      const auto lead = leads_.find(screen_.target);
      const bool beats_lead = lead == leads_.end() || is_better(one, lead->second);
      // The screen allows a case little time, so one broken case may be a false alarm. The check
      // will tell.
      const bool may_do = one.screened.spoiled <= 1 && !sharing_in(one).forbids;
      if (!one.screened.mends(screen_.target, screen_) || !(may_do || beats_lead)) continue;
      try {
        if (kills_code(one)) {
          ++dead;
          continue;
        }
        if (may_do && takes(one)) return true;
      } catch (const RunError&) {
        continue;
      }
      if (beats_lead) leads_.insert_or_assign(screen_.target, one);
    }
    return false;
  }

  [[nodiscard]] Sharing sharing_in(const Candidate& one) const {
    Sharing found;
    for (const Edit& edit : one.edits) {
      if (!edit.routine || edit.is_suspect || found.forbids) continue;
      const Sharing own =
          sharing_of(copies_->editable().routines[*edit.routine], problem_.ran, sources_);
      if (!own.remark.empty()) found = own;
    }
    return found;
  }

  [[nodiscard]] bool kills_code(const Candidate& one) {
    if (!covered_) covered_ = copies_->coverage_with(mends_and({}), problem_.passing);
    std::vector<Rows> cases = problem_.passing;
    for (const RepairTarget& target : problem_.targets)
      cases.insert(cases.end(), target.cases.begin(), target.cases.end());
    // A helper may fall out of use when its call is mended.
    Coverage needed = *covered_;
    for (const Routine& routine : copies_->editable().routines) {
      if (routine.name == one.edits[0].original)
        std::erase_if(needed,
                      [&](const auto& entry) { return is_in(entry.first, routine, sources_); });
    }
    return makes_code_dead(needed, copies_->coverage_with(mends_and(one.edits), cases), one.edits);
  }

  Check check(std::span<const Edit> edits, const CaseGrades& before) {
    options_.progress(
        fmt::format("checking an edit of {}:{}", edits[0].line.file, edits[0].line.line));
    return checker_.check(copies_->with(mends_and(edits)), before);
  }

  /// Returns whether it has become a mend.
  bool takes(Candidate& one) {
    Check found = check(one.edits, grades_);
    if (found.is_gain()) add_better_rounding(one, found);
    if (found.is_gain()) checker_.check_afresh(copies_->with(mends_and(one.edits)), found);
    if (!found.is_gain()) return false;
    result.mends.push_back(mend_of(one, found));
    for (const std::size_t t : result.mends.back().targets) screen_.failing[t].clear();
    grades_ = std::move(found.grades);
    covered_.reset();
    return true;
  }

  /// The same change at another place may mend nothing in the sample, and yet be part of the fix.
  /// It is added if it mends cases of the whole audit or rounds them better, and makes none worse.
  void add_better_rounding(Candidate& one, Check& found) {
    std::vector<Candidate> siblings = siblings_of(one);
    std::erase_if(siblings, [&](const Candidate& other) {
      return other.screened.spoiled > 0 ||
             other.screened.all_mended() < one.screened.all_mended() ||
             other.edits[0].routine != one.edits[0].routine;
    });
    for (const Candidate& sibling :
         std::span(siblings).first(std::min(siblings.size(), most_finalists))) {
      Candidate more = one;
      more.edits.push_back(sibling.edits[0]);
      more.screened = sibling.screened;
      const Check gain = check(more.edits, found.grades);
      if (gain.effect.newly_failing + gain.effect.rounded_worse > 0 ||
          gain.effect.mended + gain.rounded_better == 0 || kills_code(more))
        continue;
      one = std::move(more);
      found = check(one.edits, grades_);
    }
  }

  [[nodiscard]] Mend mend_of(const Candidate& one, const Check& found) const {
    Mend mend{one.edits, {screen_.target}, {changes_of(one.edits, sources_)}};
    for (std::size_t t = 0; t < screen_.failing.size(); ++t) {
      if (t != screen_.target && one.screened.mends(t, screen_)) mend.targets.push_back(t);
    }
    mend.repair.effect = found.effect;
    mend.repair.caveat = sharing_in(one).remark;
    mend.repair.checked =
        fmt::format("{} cases{}{}", fmt::group_digits(found.audited + found.fresh),
                    found.fresh > 0 ? ", this audit's and a fresh seed's" : "",
                    result.mends.empty() ? "" : ", with the earlier repairs in place");
    return mend;
  }

  void add_lead(const Candidate& one) {
    Check found = check(one.edits, grades_);
    if (found.is_gain() && !sharing_in(one).forbids)
      checker_.check_afresh(copies_->with(mends_and(one.edits)), found);
    if (found.does_more_good_than_harm()) result.leads.push_back(mend_of(one, found));
  }

  SourceFiles& sources_;
  const RepairProblem& problem_;
  const RepairOptions& options_;
  Checker checker_;
  Screen screen_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::optional<Copies> copies_;
  std::atomic<std::size_t> tried_ = 0;
  std::size_t lone_builds_ = 0;
  /// By target: the best candidate that mends it, but has not passed as a repair.
  std::map<std::size_t, Candidate> leads_;

  // With the mends so far.
  CaseGrades grades_;
  std::optional<Coverage> covered_;  ///< By the passing cases.
};

}  // namespace

RepairResult find_repairs(const Subject& subject, const Contract& contract,
                          const RepairProblem& problem, const RepairOptions& options,
                          unsigned jobs) {
  return Search(subject, contract, problem, options, jobs).result;
}

}  // namespace clipcheck
