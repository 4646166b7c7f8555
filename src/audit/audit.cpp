// Blocks are judged in any order, but those of a family are folded into the tally in the source's
// order. So whether the family has used up its budget for crashes and hangs is the same with any
// number of threads.
#include "audit/audit.hpp"

#include <condition_variable>
#include <future>
#include <mutex>

#include "base/interrupt.hpp"

namespace clipcheck {
namespace {

struct Outcome {
  Block block;
  Tally tally = {};
  int points_spent = 0;
  /// By place in the block. Many outcomes may wait for a slow one, so each is kept small.
  std::vector<CaseGrade> case_grades = {};
  std::uint64_t hash = 0;  ///< The block's share of `FamilyGrades::hash`.
};

/// One family's blocks, numbered in the source's order.
struct Queue {
  std::uint64_t taken = 0;
  std::uint64_t folded = 0;
  std::map<std::uint64_t, Outcome> waiting;
  int points_spent = 0;

  [[nodiscard]] bool has_given_up(const Block& block) const {
    return points_spent >= block.crash_budget;
  }
};

class Audit {
 public:
  Audit(const Source& source, const AuditOptions& options) : source_(source), options_(options) {}

  void work(const std::function<std::unique_ptr<Host>()>& start_host) {
    try {
      const auto host = start_host();
      const Examiner examiner{*host, options_.task, options_.contract, options_.both_oracles};
      std::unique_lock lock(mutex_);
      while (true) {
        // Bounds the outcomes that wait for a slow block before them.
        turn_.wait(lock, [&] { return error_ || unfolded_ < 16ULL * options_.jobs; });
        throw_if_interrupted();
        auto block = error_ ? std::nullopt : source_();
        if (!block) return;
        Queue& queue = queues_[block->family];
        const std::uint64_t number = queue.taken++;
        ++unfolded_;
        Outcome outcome{std::move(*block)};
        outcome.tally.broken_promises = total_.broken_promises;  // They need not be watched again.
        if (!queue.has_given_up(outcome.block)) {
          lock.unlock();
          judge_block(examiner, outcome);
          lock.lock();
        }
        queue.waiting.emplace(number, std::move(outcome));
        fold(queue);
      }
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!error_) error_ = std::current_exception();
      turn_.notify_all();
    }
  }

  Tally result() {
    if (error_) std::rethrow_exception(error_);
    return std::move(total_);
  }

 private:
  static void judge_block(const Examiner& examiner, Outcome& outcome) {
    const Block& block = outcome.block;
    Tally& tally = outcome.tally;
    std::vector<Rows> cases;
    std::vector<std::size_t> places;
    for (std::size_t place = 0; Rows & input : block.cases()) {
      if (!block.takes || block.takes(block.index(place), input)) {
        cases.push_back(std::move(input));
        places.push_back(place);
      }
      ++place;
    }
    Counts& family = tally.families[block.family];
    CrashBudget crash_budget{block.crash_budget};
    outcome.case_grades.assign(block.size, CaseGrade::untried);
    const auto count = [&](std::size_t i, const Trial& trial) {
      const std::uint64_t index = block.index(places[i]);
      tally.add(trial, family, [&] { return block.origin(places[i]); });
      tally.watch_promises(trial, examiner.contract);
      const CaseGrade own = outcome.case_grades[places[i]] = case_grade_of(trial);
      if (is_judged(own) && index < FamilyGrades::most_cases)
        outcome.hash += hash_of_case(index, trial.input);
      return true;
    };
    tally.left_out = block.size - examiner.examine(cases, crash_budget, count);
    outcome.points_spent = block.crash_budget - crash_budget.points;
  }

  void fold(Queue& queue) {
    while (auto node = queue.waiting.extract(queue.folded)) {
      const Outcome& outcome = node.mapped();
      if (queue.has_given_up(outcome.block)) {
        total_.left_out += outcome.block.size;
      } else {
        total_.merge(outcome.tally);
        queue.points_spent += outcome.points_spent;
        FamilyGrades& grades = total_.case_grades.families[outcome.block.family];
        grades.hash += outcome.hash;
        for (std::size_t place = 0; const CaseGrade own : outcome.case_grades)
          grades.record(outcome.block.index(place++), own);
      }
      ++queue.folded;
      --unfolded_;
    }
    if (options_.progress) options_.progress(total_);
    turn_.notify_all();
  }

  const Source& source_;
  const AuditOptions& options_;
  std::mutex mutex_;
  std::condition_variable turn_;
  std::uint64_t unfolded_ = 0;
  std::map<std::string, Queue> queues_;
  Tally total_;
  std::exception_ptr error_;
};

}  // namespace

Tally run_audit(const Source& source, const std::function<std::unique_ptr<Host>()>& start_host,
                const AuditOptions& options) {
  Audit audit(source, options);
  {
    std::vector<std::future<void>> helpers;  // Each waits for its thread when it is destroyed.
    for (unsigned i = 1; i < options.jobs; ++i)
      helpers.push_back(std::async(std::launch::async, [&] { audit.work(start_host); }));
    audit.work(start_host);
  }
  return audit.result();
}

}  // namespace clipcheck
