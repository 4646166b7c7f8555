// Runs the command once per batch. Its output may be buffered, so a failed batch does not tell
// which case is guilty: the batch is split until a case fails alone.
#include <algorithm>
#include <chrono>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "hosts/host.hpp"
#include "hosts/line_protocol.hpp"

namespace clipcheck {
namespace {

constexpr int command_crash_points = 34;
constexpr double hasty_command_timeout = 0.08;
constexpr std::size_t parts_per_split = 8;

class CommandHost final : public Host {
 public:
  CommandHost(const Task& task, std::string command, Limits limits, KnownToHang known)
      : task_(task), command_(std::move(command)), limits_(limits), known_(std::move(known)) {}

  std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& crash_budget) override {
    std::vector<Reply> replies;
    const bool hasty = *known_ && !crash_budget.patient;
    solve(cases, hasty ? short_timeout() : limits_.timeout + slowest_batch_, crash_budget, replies);
    return replies;
  }

  [[nodiscard]] bool stays_alive() const override { return false; }

 private:
  /// The command's start-up is part of every run. Its warm-up, which `run` adds, may cover that.
  double short_timeout() {
    if (start_up_ < 0) {
      const CommandRun empty = run({}, limits_.timeout);
      start_up_ = empty.failure ? 0 : std::max(empty.seconds - limits_.warm_up / 2, 0.0);
    }
    return std::min(limits_.timeout, hasty_command_timeout + 2 * start_up_);
  }

  [[nodiscard]] CommandRun run(std::span<const Rows> cases, double timeout) const {
    return run_command(task_, command_, cases, {timeout, limits_.memory_mib, limits_.warm_up});
  }

  void blame(CommandRun& failed, const Rows& input, CrashBudget& crash_budget,
             std::vector<Reply>& replies) {
    if (failed.failure->status == Reply::Status::hung && !is_large(input)) *known_ = true;
    crash_budget.points -= failed.slow_to_find ? CrashBudget::standard : command_crash_points;
    replies.push_back(std::move(*failed.failure));
  }

  /// Appends the replies to `cases`. Returns whether it blamed one of them.
  bool solve(std::span<const Rows> cases, double timeout, CrashBudget& crash_budget,
             std::vector<Reply>& replies) {
    if (cases.empty() || crash_budget.points <= 0) return false;
    if (cases.size() == 1)
      timeout = *known_ && !crash_budget.patient ? short_timeout() : limits_.timeout;
    CommandRun whole = run(cases, timeout);
    // If it has left out a reply and gone on, the later ones belong to other cases.
    if (whole.failure && !whole.replies.empty() &&
        run(cases.first(whole.replies.size()), timeout).failure)
      whole.replies.clear();
    replies.insert(replies.end(), whole.replies.begin(), whole.replies.end());
    if (!whole.failure) return false;
    if (cases.size() == 1) {
      blame(whole, cases[0], crash_budget, replies);
      return true;
    }

    const std::size_t first_unanswered = replies.size();
    const auto start = std::chrono::steady_clock::now();
    if (solve_in_parts(cases.subspan(whole.replies.size()), crash_budget, replies)) return true;

    // No case fails alone. Either the batch is only slow, or the failure needs earlier cases.
    if (whole.failure->status == Reply::Status::hung) {
      const double parts_took =
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      const CommandRun again = run(cases, limits_.timeout + 4 * (whole.seconds + parts_took));
      if (!again.failure) {
        slowest_batch_ = std::max(slowest_batch_, 2 * again.seconds);
        return false;
      }
    }
    const std::vector<Reply> later(replies.begin() + std::ptrdiff_t(first_unanswered) + 1,
                                   replies.end());
    replies.resize(first_unanswered);
    blame(whole, cases[whole.replies.size()], crash_budget, replies);
    replies.insert(replies.end(), later.begin(), later.end());
    return true;
  }

  /// The first case goes alone, since it is the guilty one if the command flushes each reply.
  bool solve_in_parts(std::span<const Rows> cases, CrashBudget& crash_budget,
                      std::vector<Reply>& replies) {
    const std::size_t part = cases.size() / parts_per_split + 1;
    bool blamed = false;
    for (std::size_t size = 1; !cases.empty(); size = std::min(part, cases.size())) {
      blamed |= solve(cases.first(size), short_timeout(), crash_budget, replies);
      cases = cases.subspan(size);
    }
    return blamed;
  }

  const Task& task_;
  std::string command_;
  Limits limits_;
  KnownToHang known_;
  double start_up_ = -1;
  double slowest_batch_ = 0;
};

class FloatHost final : public Host {
 public:
  explicit FloatHost(std::unique_ptr<Host> command) : command_(std::move(command)) {}

  std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& crash_budget) override {
    std::vector<Reply> replies = command_->answer(cases, crash_budget);
    for (Reply& reply : replies) {
      for (double& v : reply.answer.values) v = float_of_digits(v);
    }
    return replies;
  }

  [[nodiscard]] bool stays_alive() const override { return command_->stays_alive(); }

 private:
  std::unique_ptr<Host> command_;
};

}  // namespace

std::unique_ptr<Host> reading_floats(std::unique_ptr<Host> command) {
  return std::make_unique<FloatHost>(std::move(command));
}

std::unique_ptr<Host> host_command(const Task& task, std::string command, Limits limits,
                                   KnownToHang known) {
  return std::make_unique<CommandHost>(task, std::move(command), limits, std::move(known));
}

void require_command_starts(const Task& task, const std::string& command, Limits limits) {
  const Rows plain = task.shape.plain_case;
  if (!run_command(task, command, {&plain, 1}, limits).failure) return;
  if (const auto failure = run_command(task, command, {}, limits).failure) {
    fail("the command {} cannot start: even with no case to answer, it {}", excerpt(command),
         failure->detail);
  }
}

}  // namespace clipcheck
