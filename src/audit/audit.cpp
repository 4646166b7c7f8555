// Blocks are judged in any order but folded into the tally in the source's order. So whether a
// family has used up its allowance for crashes and hangs is the same with any number of threads.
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
  std::vector<std::pair<CaseGrade, std::uint64_t>> case_grades = {};  ///< With each case's hash.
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
        turn_.wait(lock, [&] { return error_ || taken_ < folded_ + 16ULL * options_.jobs; });
        throw_if_interrupted();
        auto block = error_ ? std::nullopt : source_();
        if (!block) return;
        const std::uint64_t number = taken_++;
        Outcome outcome{std::move(*block)};
        outcome.tally.broken_promises = total_.broken_promises;  // They need not be watched again.
        if (!given_up(outcome.block)) {
          lock.unlock();
          judge_block(examiner, outcome);
          lock.lock();
        }
        waiting_.emplace(number, std::move(outcome));
        fold();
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
    auto& [block, tally, points_spent, case_grades] = outcome;
    Counts& family = tally.families[block.family];
    Allowance allowance{block.allowance};
    const auto count = [&outcome, &family, &examiner](std::size_t i, const Trial& trial) {
      outcome.tally.add(trial, family, [&] { return outcome.block.origin(i); });
      outcome.tally.watch_promises(trial, examiner.contract);
      outcome.case_grades.emplace_back(case_grade_of(trial),
                                       hash_of_case(outcome.block.index(i), trial.input));
      return true;
    };
    tally.left_out = block.size - examiner.examine(block.cases(), allowance, count);
    points_spent = block.allowance - allowance.points;
  }

  bool given_up(const Block& block) { return spent_[block.family] >= block.allowance; }

  void fold() {
    while (auto node = waiting_.extract(folded_)) {
      const Outcome& outcome = node.mapped();
      if (given_up(outcome.block)) {
        total_.left_out += outcome.block.size;
      } else {
        total_.merge(outcome.tally);
        spent_[outcome.block.family] += outcome.points_spent;
        FamilyGrades& grades = total_.case_grades.families[outcome.block.family];
        for (std::size_t i = 0; const auto& [own, hash] : outcome.case_grades)
          grades.record(outcome.block.index(i++), own, hash);
      }
      ++folded_;
    }
    if (options_.progress) options_.progress(total_);
    turn_.notify_all();
  }

  const Source& source_;
  const AuditOptions& options_;
  std::mutex mutex_;
  std::condition_variable turn_;
  std::uint64_t taken_ = 0;
  std::uint64_t folded_ = 0;
  std::map<std::uint64_t, Outcome> waiting_;
  std::map<std::string, int> spent_;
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
