#include "campaign/worker.hpp"

#include <fcntl.h>

#include "audit/examiner.hpp"
#include "base/error.hpp"
#include "base/installation.hpp"
#include "hosts/exchange.hpp"

namespace clipcheck {

void count_fuzzed(Tally& tally, const Trial& trial) {
  tally.add(trial, tally.families["fuzz"], [] { return "fuzz"; });
}

Worker::Worker(const Subject& subject, const Report& blank, const std::filesystem::path& inputs,
               std::uint64_t seed, std::uint64_t count)
    : task_(*blank.task),
      contract_(blank.contract),
      limits_(subject.settings().limits),
      seed_(seed) {
  memory_.as<WorkerState>().cases_left =
      static_cast<std::int64_t>(std::min<std::uint64_t>(count, INT64_MAX));
  Report description = blank;
  description.fuzzing.campaigns = {"worker"};  // So that its tallies carry their evidence.
  arguments_ = {helper_program("fuzz-worker"), to_json(description, {}), subject.target(),
                subject.options().name, subject.options().command,
                subject.options().flushes ? "yes" : "", fmt::format("{}", limits_.timeout),
                std::to_string(limits_.memory_mib), absolute(inputs),
                fmt::format("-max_len={}", sizeof(double) * most_fuzz_numbers(task_.shape.fields)),
                fmt::format("-artifact_prefix={}/", scratch_.path().string()), "-verbosity=0",
                "-print_funcs=0", "-len_control=0", "-reduce_inputs=0", "-reload=5",
                // The campaign watches time, memory and signals itself.
                "-timeout=0", "-rss_limit_mb=0", "-detect_leaks=0", "-handle_int=0",
                "-handle_term=0", "-handle_abrt=0", "-handle_ill=0", "-handle_xfsz=0"};
}

void Worker::start() {
  auto arguments = arguments_;
  seed_ = mix_bits(seed_ + 1);
  arguments.push_back(fmt::format("-seed={}", seed_ % 0x7fffffff + 1));
  Pipe pipe;
  memory_.as<WorkerState>().in_subject = false;
  process_.emplace(arguments, std::vector{Process::null_device, Process::null_device,
                                          Process::to_log, pipe.write.get(), memory_.descriptor()});
  tallies_ = std::move(pipe.read);
  fcntl(tallies_.get(), F_SETFL, O_NONBLOCK);
  fcntl(tallies_.get(), F_SETPIPE_SZ, 1 << 20);
  unread_.clear();
}

void Worker::ask_to_end() {
  is_dismissed_ = true;
  memory_.as<WorkerState>().cases_left = 0;
  // It may be waiting for a batch, from a subject that has a process of its own.
  if (process_ && arguments_[1 + target_argument].empty()) process_->ask_to_end();
}

std::optional<Reply> Worker::failure() {
  const auto& state = memory_.as<WorkerState>();
  if (const std::uint64_t calls = state.calls; std::exchange(calls_seen_, calls) != calls) {
    process_->note_progress();
  }
  if (!state.in_subject) return std::nullopt;
  if (process_->status() || process_->resident_mib() > limits_.memory_mib) {
    return Reply{
        Reply::Status::crashed,
        {},
        process_->with_log(process_->status() ? process_->ending() : limits_.memory_exceeded())};
  }
  // A sanitizer needs time to write its report.
  const double timeout = known_to_hang_ ? std::min(0.25, limits_.timeout) : limits_.timeout;
  if (process_->stalled() <= timeout + limits_.warm_up) return std::nullopt;
  known_to_hang_ = true;
  return Reply{Reply::Status::hung, {}, "did not return in time (--timeout)"};
}

std::vector<Tally> Worker::collect() {
  if (ended()) return {};
  if (!process_) start();
  process_->wait_briefly(tallies_.get());
  const bool gone = process_->status().has_value();
  // A tally with its evidence is larger than a pipe.
  for (std::size_t had = std::string::npos; had != unread_.size();) {
    had = unread_.size();
    drain(tallies_, unread_);
  }
  std::vector<Tally> tallies;
  for (std::size_t end; (end = unread_.find('\0')) != std::string::npos;
       unread_.erase(0, end + 1)) {
    tallies.push_back(from_json("a worker's tally", unread_.substr(0, end)).tally);
  }
  if (const auto reply = failure()) {
    process_.reset();
    auto& state = memory_.as<WorkerState>();
    Rows input;
    if (!Tape(state.current).get(input)) fail("the subject wrote over the fuzz worker's memory");
    state.fatal[state.fatal_count++ % state.fatal.size()] = WorkerState::hash_of(input);
    count_fuzzed(tallies.emplace_back(),
                 {task_, input, *reply, checked_verdict(task_, input, *reply, contract_)});
  } else if (gone) {
    const bool has_finished = is_ending() && process_->status() == 0;
    if (!has_finished && !is_dismissed_)
      fail("the fuzz worker {}", process_->with_log(process_->ending()));
    process_.reset();
  }
  return tallies;
}

}  // namespace clipcheck
