// Mends are stacked: each is sought in a copy that has those before it. One that mends only a part
// of its target, or that another fault keeps from passing the check, stays only if a later one
// does.
#include "repair/search.hpp"

#include <fmt/format.h>

#include <atomic>
#include <chrono>
#include <mutex>

#include "base/error.hpp"
#include "base/interrupt.hpp"
#include "base/numbers.hpp"
#include "repair/check.hpp"
#include "repair/copies.hpp"
#include "repair/patch.hpp"

namespace clipcheck {
namespace {

constexpr std::size_t first_batch = 600, largest_batch = 5000;
constexpr std::size_t most_choices_in_a_spot = 400;
constexpr std::size_t most_lone_builds = 150;
constexpr std::size_t most_unchecked_mends = 3;
constexpr std::size_t most_checks_of_a_batch = 6;

/// An edit that mends this share of a target has found its cause. The rest belong to another.
constexpr double nearly_whole = 0.9;

struct Candidate {
  Edit edit;
  Screened screened;
  std::size_t rank;  ///< Of its line.
};

class Search {
 public:
  Search(const Subject& subject, const Contract& contract, RepairProblem problem,
         const RepairOptions& options, unsigned jobs)
      : subject_(subject),
        contract_(contract),
        problem_(std::move(problem)),
        options_(options),
        jobs_(jobs),
        known_(problem_.failing.size()) {}

  RepairResult run() {
    std::set<SourceLine> lines;
    for (const RepairTarget& target : problem_.targets)
      lines.insert(target.lines.begin(), target.lines.end());
    try {
      const Deadline deadline(options_.seconds);
      copies_.emplace(subject_, lines, jobs_);
      copies_->try_unedited(contract_, problem_.passing);
      // One fault may hide the repair of another, so a mend gives the earlier targets a new turn.
      for (std::size_t end = problem_.targets.size(); end > 0;) {
        for (std::size_t t = 0, count = std::exchange(end, 0); t < count; ++t) {
          const std::size_t before = checked_;
          if (!problem_.targets[t].is_convention) mend_target(t);
          if (checked_ > before) end = t;
        }
      }
    } catch (const OutOfTime&) {
      // What has passed its check stands.
    } catch (const RunError& error) {
      result_.remark = fmt::format("The search for repairs stopped, since {}",
                                   std::string_view(error.what()).substr(0, 600));
    }
    result_.mends.resize(checked_);
    for (Mend& mend : result_.mends) {
      std::erase_if(mend.cases, [&](std::size_t i) { return i >= known_; });
      mend.repair = repair_of(mend.edit, subject_.program()->sources);
      mend.repair.checked = fmt::format("{} cases, this audit's and a fresh seed's{}",
                                        fmt::group_digits(cases_checked_),
                                        checked_ > 1 ? ", with the other repairs in place" : "");
    }
    if (std::any_of(result_.mends.begin(), result_.mends.end(),
                    [](const Mend& mend) { return mend.cases.empty(); }))
      result_.mends.clear();
    if (result_.remark.empty() && !is_all_mended()) result_.remark = why_unmended();
    return std::move(result_);
  }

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
                                                  "{} edits of one token were tried. None mends "
                                                  "the causes that have no repair below.",
                                                  tried);
    return outcome + copies_->obstacles();
  }

  [[nodiscard]] bool is_mended(std::size_t place) const {
    return std::any_of(result_.mends.begin(), result_.mends.end(), [&](const Mend& mend) {
      return std::binary_search(mend.cases.begin(), mend.cases.end(), place);
    });
  }

  [[nodiscard]] bool is_all_mended() const {
    return std::all_of(
        problem_.targets.begin(), problem_.targets.end(), [&](const RepairTarget& target) {
          return target.is_convention || std::all_of(target.cases.begin(), target.cases.end(),
                                                     [&](auto i) { return is_mended(i); });
        });
  }

  [[nodiscard]] std::vector<Edit> fixed() const {
    std::vector<Edit> edits;
    edits.reserve(result_.mends.size());
    for (const Mend& mend : result_.mends) edits.push_back(mend.edit);
    return edits;
  }

  [[nodiscard]] Screen screen_for(std::size_t target) const {
    Screen screen{subject_.task(), contract_, problem_.failing, problem_.passing, {}, {}};
    for (std::size_t t = 0; t < problem_.targets.size(); ++t) {
      for (const std::size_t i : problem_.targets[t].cases) {
        if (!is_mended(i)) (t == target ? screen.target : screen.others).push_back(i);
      }
    }
    return screen;
  }

  void mend_target(std::size_t target) {
    const std::size_t before = result_.mends.size();
    const std::size_t size = screen_for(target).target.size();
    while (has_budget() && !screen_for(target).target.empty() &&
           result_.mends.size() < checked_ + most_unchecked_mends && add_mend(target)) {
    }
    const std::size_t kept = std::max(before, checked_);
    if (screen_for(target).target.empty() || result_.mends.size() == kept) return;
    if (kept == before && 2 * result_.mends[before].cases.size() >= size)
      result_.hints.emplace(target, result_.mends[before].edit.line);
    result_.mends.resize(kept);
  }

  /// The target's edits, with the rank of each one's line. Those that need a build of their own
  /// come last, unless they are suspect.
  [[nodiscard]] std::vector<Candidate> candidates_for(std::size_t target) const {
    const std::vector<SourceLine>& lines = problem_.targets[target].lines;
    std::map<SourceLine, std::size_t> ranks;
    for (const SourceLine& line : lines) ranks.emplace(line, ranks.size());
    std::vector<Candidate> all;
    for (const Edit& edit : copies_->edits()) {
      const auto rank = ranks.find(edit.line);
      const bool is_taken =
          std::any_of(result_.mends.begin(), result_.mends.end(),
                      [&](const Mend& mend) { return mend.edit.token == edit.token; });
      if (!is_taken && (rank != ranks.end() || !edit.spot))
        all.push_back({edit, {}, rank == ranks.end() ? lines.size() / 2 : rank->second});
    }
    const auto turn = [](const Candidate& c) {
      return std::tuple(!c.edit.is_suspect, !c.edit.spot,
                        c.edit.is_unlikely ? 4 * (c.rank + 1) : c.rank);
    };
    std::stable_sort(all.begin(), all.end(),
                     [&](const Candidate& a, const Candidate& b) { return turn(a) < turn(b); });
    return all;
  }

  static std::vector<Candidate> take_batch(std::vector<Candidate>& waiting, std::size_t size) {
    std::vector<Candidate> batch;
    std::vector<Candidate> rest;
    std::map<std::size_t, std::size_t> in_spot;
    for (Candidate& one : waiting) {
      const bool fits = !one.edit.spot
                            ? batch.empty()
                            : batch.size() < size && (batch.empty() || batch[0].edit.spot) &&
                                  ++in_spot[*one.edit.spot] <= most_choices_in_a_spot;
      (fits ? batch : rest).push_back(std::move(one));
    }
    waiting = std::move(rest);
    // A spot's choices are told from all others by a range of numbers.
    std::stable_sort(batch.begin(), batch.end(), [](const Candidate& a, const Candidate& b) {
      return a.edit.spot < b.edit.spot;
    });
    return batch;
  }

  /// Leaves those that pass the screen, the best first.
  void sift(std::vector<Candidate>& batch, const Screen& screen) {
    std::vector<Edit> edits;
    edits.reserve(batch.size());
    for (const Candidate& one : batch) edits.push_back(one.edit);
    std::mutex mutex;
    copies_->try_each(
        fixed(), edits, screen, [&](std::size_t i, const std::function<Screened()>& run) {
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

  static bool is_better(const Candidate& a, const Candidate& b) {
    const auto merit = [](const Candidate& c) {
      return std::tuple(c.screened.on_target, c.screened.mended.size(), !c.edit.is_unlikely,
                        -c.edit.strangeness, ~c.screened.inexact, ~c.rank);
    };
    return merit(a) > merit(b);
  }

  void push(Candidate candidate) {
    std::sort(candidate.screened.mended.begin(), candidate.screened.mended.end());
    result_.mends.push_back({std::move(candidate.edit), std::move(candidate.screened.mended)});
  }

  /// Holds a real copy with all the mends against the subject. What it spoils or leaves then joins
  /// the screen. If `must_be_whole`, no failing case may be left.
  bool passes_check(std::size_t target, bool must_be_whole) {
    options_.progress(fmt::format("checking an edit of {}:{}", result_.mends.back().edit.line.file,
                                  result_.mends.back().edit.line.line));
    Check check;
    try {
      check = check_copy(copies_->with(fixed()), subject_, contract_, options_.sources(), jobs_);
    } catch (const RunError&) {
      return false;
    } catch (const OutOfTime&) {
      return false;
    }
    problem_.passing.insert(problem_.passing.end(), check.spoiled.begin(), check.spoiled.end());
    if (!check.spoiled.empty()) return false;
    if (must_be_whole && !check.unmended.empty()) {
      for (Rows& input : check.unmended) {
        problem_.targets[target].cases.push_back(problem_.failing.size());
        problem_.failing.push_back(std::move(input));
      }
      return false;
    }
    checked_ = result_.mends.size();
    cases_checked_ = check.cases;
    return true;
  }

  /// Returns whether it has added one.
  bool add_mend(std::size_t target) {
    std::vector<Candidate> waiting = candidates_for(target);
    std::optional<Candidate> best;
    std::size_t lone_builds = 0;
    for (std::size_t size = first_batch; !waiting.empty() && has_budget();) {
      std::vector<Candidate> batch = take_batch(waiting, size);
      const Edit& first = batch[0].edit;
      if (first.spot) size = std::min(4 * size, largest_batch);
      if (!first.spot && !first.is_suspect && (best || ++lone_builds > most_lone_builds)) break;
      const Screen screen = screen_for(target);
      sift(batch, screen);
      std::size_t checks = 0;
      for (const Candidate& one : batch) {
        if (one.screened.on_target == screen.target.size() && checks++ < most_checks_of_a_batch) {
          push(one);
          const std::size_t spoiled = problem_.passing.size();
          const bool is_last =
              one.screened.mended.size() == screen.target.size() + screen.others.size();
          if (passes_check(target, is_last)) return true;
          result_.mends.pop_back();
          if (is_last && problem_.passing.size() > spoiled) continue;
        }
        if (!best || is_better(one, *best)) best = one;
      }
    }
    if (!best) return false;
    const auto share = static_cast<double>(best->screened.on_target) /
                       static_cast<double>(screen_for(target).target.size());
    push(*best);
    if (share >= nearly_whole) passes_check(target, false);
    return true;
  }

  const Subject& subject_;
  const Contract& contract_;
  RepairProblem problem_;
  const RepairOptions& options_;
  unsigned jobs_;
  std::size_t known_;  ///< The failing cases from here on were found by checks.
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::optional<Copies> copies_;
  RepairResult result_;
  std::size_t checked_ = 0;  ///< So many of the first mends have passed the check.
  std::uint64_t cases_checked_ = 0;
  std::atomic<std::size_t> tried_ = 0;
};

}  // namespace

RepairResult find_repairs(const Subject& subject, const Contract& contract, RepairProblem problem,
                          const RepairOptions& options, unsigned jobs) {
  return Search(subject, contract, std::move(problem), options, jobs).run();
}

}  // namespace clipcheck
