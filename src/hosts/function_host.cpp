// Batches travel through shared memory, where a counter tells which case the subject is on.
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <optional>

#include "base/error.hpp"
#include "hosts/exchange.hpp"
#include "hosts/host.hpp"
#include "hosts/process.hpp"

namespace clipcheck {
namespace {

constexpr int crash_points = 2;
constexpr int hang_points = 16;
constexpr double hasty_timeout = 0.05;
constexpr double start_timeout = 30;

class FunctionHost final : public Host {
 public:
  FunctionHost(const Task& task, std::vector<std::string> server, Limits limits, KnownToHang known)
      : task_(task), server_(std::move(server)), limits_(limits), known_(std::move(known)) {}

  std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& crash_budget) override {
    std::vector<Reply> replies;
    replies.reserve(cases.size());
    auto& exchange = memory_.as<Exchange>();
    while (replies.size() < cases.size() && crash_budget.points > 0) {
      const auto rest = cases.subspan(replies.size());
      make_ready();
      Tape sent(exchange.cases);
      std::size_t count = 0;
      while (count < rest.size() && sent.put(rest[count])) ++count;
      exchange.count = count;
      exchange.done = 0;
      exchange.choice = choice_;
      exchange.gave_up = false;
      write_all(to_server_.get(), "!");
      const bool hasty = *known_ && !crash_budget.patient;
      auto failure = await(hasty ? std::min(hasty_timeout, limits_.timeout) : limits_.timeout,
                           rest.first(count));
      if (failure) process_.reset();
      if (!failure && exchange.gave_up) failure = Failure{{Reply::Status::crashed}, crash_points};

      const std::size_t done = std::min(exchange.done.load(), count - (failure ? 1 : 0));
      Tape received(exchange.replies);
      for (std::size_t i = 0; i < done; ++i) replies.push_back(read_reply(received, rest[i]));
      if (!failure) continue;
      failure->reply.sites.assign(
          exchange.steps,
          exchange.steps + std::min(exchange.step_count, std::size(exchange.steps)));
      if (failure->reply.status == Reply::Status::hung && !is_large(rest[done])) *known_ = true;
      crash_budget.points -= failure->points;
      replies.push_back(std::move(failure->reply));
    }
    return replies;
  }

  void make_ready() override {
    if (!process_) start();
  }

  void choose(std::uint32_t edit) override { choice_ = edit; }

 private:
  struct Failure {
    Reply reply;
    int points;
  };

  Reply read_reply(Tape& tape, const Rows& input) const {
    int code = 0;
    Rows answer;
    std::vector<std::uint32_t> steps;
    if (!tape.get(code) || !tape.get(answer) || !tape.get_list(steps) ||
        (!is_nested(task_.reply) && !answer.empty() &&
         answer.values.size() != task_.reply_numbers)) {
      fail("the subject wrote over memory that is not its own. Try --sanitize");
    }
    Reply reply = to_reply(task_, code, std::move(answer), input);
    reply.sites = std::move(steps);
    return reply;
  }

  void start() {
    Pipe starts;
    Pipe finishes;
    process_.emplace(server_,
                     std::vector{Process::null_device, Process::to_log, Process::to_log,
                                 starts.read.get(), finishes.write.get(), memory_.descriptor()});
    finishes.write = {};
    to_server_ = std::move(starts.write);
    from_server_ = std::move(finishes.read);
    fcntl(from_server_.get(), F_SETFL, O_NONBLOCK);
    if (const auto failure = await(start_timeout)) {
      fail("the subject cannot be loaded: its process {}", failure->reply.detail);
    }
  }

  /// Waits for the server's byte.
  std::optional<Failure> await(double timeout, std::span<const Rows> cases = {}) {
    const auto failure = [&](Reply::Status status, const std::string& cause, int points) {
      return Failure{{status, {}, process_->with_log(cause)}, points};
    };
    const auto& done = memory_.as<Exchange>().done;
    process_->note_progress();
    for (std::size_t seen = done;;) {
      process_->wait_briefly(from_server_.get());
      std::string signal;
      drain(from_server_, signal);
      if (!signal.empty()) return std::nullopt;
      if (process_->status()) {
        return failure(Reply::Status::crashed, process_->ending(), crash_points);
      }
      if (process_->resident_mib() > limits_.memory_mib) {
        return failure(Reply::Status::crashed, limits_.memory_exceeded(), CrashBudget::standard);
      }
      if (const std::size_t now = done; std::exchange(seen, now) != now) process_->note_progress();
      const double limit = timeout * (seen < cases.size() ? patience_for(cases[seen]) : 1);
      if (process_->stalled() > limit + limits_.warm_up) {
        return failure(Reply::Status::hung,
                       fmt::format("did not return within {:.3g} s (--timeout)", limit),
                       hang_points);
      }
    }
  }

  const Task& task_;
  std::vector<std::string> server_;
  Limits limits_;
  KnownToHang known_;
  SharedMemory memory_{sizeof(Exchange)};
  Descriptor to_server_, from_server_;
  std::uint32_t choice_ = 0;
  std::optional<Process> process_;
};

}  // namespace

std::unique_ptr<Host> host_function(const Task& task, std::vector<std::string> server,
                                    Limits limits, KnownToHang known) {
  return std::make_unique<FunctionHost>(task, std::move(server), limits, std::move(known));
}

}  // namespace clipcheck
