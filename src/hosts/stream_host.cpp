// Keeps a subject alive between batches. It flushes each reply, so the first case without one is
// the guilty case.
#include <fcntl.h>
#include <unistd.h>

#include <charconv>
#include <thread>

#include "base/error.hpp"
#include "base/text.hpp"
#include "hosts/line_protocol.hpp"
#include "hosts/process.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

constexpr int restart_points = 17;
constexpr double hasty_stream_timeout = 0.1;

/// A runner writes a word for whom it blames, and what was thrown, with tabs for line ends. If it
/// traces, each line ends in `@` and the steps.
std::optional<Reply> parse_runner_line(const Task& task, std::string_view line, bool traced) {
  std::vector<std::uint32_t> steps;
  if (const auto mark = line.rfind('@'); traced && mark != std::string_view::npos) {
    for (const std::string_view word : split_words(line.substr(mark + 1))) {
      std::from_chars(word.data(), word.data() + word.size(), steps.emplace_back());
    }
    line = line.substr(0, mark);
  }
  std::optional<Reply> reply = parse_reply(task, line);
  constexpr std::array words{"error ", "misuse ", "mistake "};
  for (std::size_t blame = 0; blame < words.size() && !reply; ++blame) {
    if (!line.starts_with(words[blame])) continue;
    std::string thrown(line.substr(line.find(' ') + 1));
    std::replace(thrown.begin(), thrown.end(), '\t', '\n');
    reply = Reply{Reply::Status::crashed, {}, "threw " + printable(thrown, true)};
    reply->blame = static_cast<Reply::Blame>(blame);
  }
  if (reply) reply->sites = std::move(steps);
  return reply;
}

class StreamHost final : public Host {
 public:
  StreamHost(const Task& task, Stream stream, Limits limits, KnownToHang known)
      : task_(task), stream_(std::move(stream)), limits_(limits), known_(std::move(known)) {}

  std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& crash_budget) override {
    std::vector<Reply> replies;
    replies.reserve(cases.size());
    while (replies.size() < cases.size() && crash_budget.points > 0) {
      make_ready();
      const bool hasty = *known_ && !crash_budget.patient && is_warm_;
      const double timeout =
          hasty ? std::min(hasty_stream_timeout, limits_.timeout) : limits_.timeout;
      const std::size_t first = replies.size();
      auto failure = converse(cases.subspan(first), timeout, replies);
      if (!failure) break;
      process_.reset();
      if (auto earlier = is_runner() ? std::nullopt : find_dropped(cases, first, timeout, replies))
        failure = std::move(earlier);
      if (failure->status == Reply::Status::hung && !is_large(cases[replies.size()]))
        *known_ = true;
      crash_budget.points -= is_warm_ ? restart_points : CrashBudget::standard / 2;
      replies.push_back(std::move(*failure));
    }
    return replies;
  }

  void make_ready() override {
    if (!process_) start();
  }

  void choose(std::uint32_t edit) override { choice_ = fmt::format("choose {}\n", edit); }

 private:
  [[nodiscard]] bool is_runner() const { return stream_.mode != Stream::Mode::command; }

  void spawn() {
    Pipe in;
    Pipe out;
    process_.emplace(stream_.arguments,
                     is_runner() ? std::vector{Process::null_device, Process::to_log,
                                               Process::to_log, out.write.get(), in.read.get()}
                                 : std::vector{in.read.get(), out.write.get(), Process::to_log});
    to_subject_ = std::move(in.write);
    from_subject_ = std::move(out.read);
    fcntl(to_subject_.get(), F_SETFL, O_NONBLOCK);
    fcntl(from_subject_.get(), F_SETFL, O_NONBLOCK);
    unread_.clear();
  }

  /// Gets the start-up over with, so that it is not taken for a case's time. A command shows that
  /// it is ready by answering a plain case.
  void start() {
    spawn();
    if (is_runner()) return void(await_ready(*process_, from_subject_));
    if (!is_warm_) return;
    const Rows plain = task_.shape.plain_case;
    std::vector<Reply> replies;
    if (!converse({&plain, 1}, limits_.timeout, replies)) return;
    to_subject_ = {};
    for (process_->note_progress();
         unread_.empty() && from_subject_.get() >= 0 && process_->stalled() < limits_.timeout;) {
      process_->wait_briefly(from_subject_.get());
      drain(from_subject_, unread_);
    }
    if (parse_reply(task_, unread_.substr(0, unread_.find('\n')))) {
      fail(
          "the command replied only once its input had ended. Flush after each reply, or leave out "
          "--flushes");
    }
    is_warm_ = false;
    spawn();
  }

  /// A command that leaves out one reply and goes on gives the later ones to the wrong cases. So
  /// those from `first` on stand only if it answers as many cases again. If it does not, they are
  /// asked one by one, and the result is why the next has no reply.
  std::optional<Reply> find_dropped(std::span<const Rows> cases, std::size_t first, double timeout,
                                    std::vector<Reply>& replies) {
    const std::span<const Rows> answered = cases.subspan(first, replies.size() - first);
    if (answered.empty()) return std::nullopt;
    std::vector<Reply> again;
    start();
    const bool is_whole = !converse(answered, timeout, again);
    process_.reset();
    if (is_whole) return std::nullopt;
    again.clear();
    start();
    std::optional<Reply> failure;
    while (!failure && again.size() < answered.size())
      failure = converse(answered.subspan(again.size(), 1), timeout, again);
    process_.reset();
    replies.resize(first);
    replies.insert(replies.end(), again.begin(), again.end());
    return failure;
  }

  void take_lines(std::span<const Rows> cases, std::vector<Reply>& replies, std::size_t first) {
    std::size_t start = 0;
    for (std::size_t end;
         (end = unread_.find('\n', std::max(start, searched_))) != std::string::npos;
         start = end + 1) {
      const std::string_view line = std::string_view(unread_).substr(start, end - start);
      if (line.find_first_not_of(" \t\r") == std::string_view::npos) continue;
      const std::size_t i = replies.size() - first;
      if (i == cases.size()) refuse_surplus(line, cases.size());
      auto reply = is_runner()
                       ? parse_runner_line(task_, line, stream_.mode == Stream::Mode::traced)
                       : parse_reply(task_, line);
      if (!reply && stream_.mode == Stream::Mode::choosing) reply = Reply{Reply::Status::crashed};
      if (!reply && is_runner()) {
        fail("{} returned {} on the case {}; it must return {}", function_name(task_),
             excerpt(line), abridged(case_line(task_.shape, cases[i])), reply_syntax(task_));
      }
      if (!reply) refuse_reply(task_, line, cases[i]);
      replies.push_back(std::move(*reply));
      process_->note_progress();
    }
    unread_.erase(0, start);
    searched_ = unread_.size();
  }

  /// Appends replies until each case has one, or returns why the next has none.
  std::optional<Reply> converse(std::span<const Rows> cases, double timeout,
                                std::vector<Reply>& replies) {
    const std::string input = choice_ + case_lines(task_, cases);
    std::string_view unsent = input;
    const std::size_t first = replies.size();
    const auto failure = [&](Reply::Status status, const std::string& cause) {
      return Reply{status, {}, process_->with_log(cause)};
    };
    searched_ = 0;
    for (process_->note_progress();;) {
      process_->wait_briefly(from_subject_.get(), unsent.empty() ? -1 : to_subject_.get());
      send_some(to_subject_, unsent);
      const auto status = process_->status();  // Before reading, so that no last reply is missed.
      const std::size_t had = unread_.size() + replies.size();
      drain(from_subject_, unread_);
      const bool heard = unread_.size() + replies.size() != had;
      take_lines(cases, replies, first);
      const std::size_t done = replies.size() - first;
      if (done == cases.size()) return std::nullopt;
      if (unread_.size() >
          (is_runner() ? 1 << 20 : 0) + longest_reply(task_, cases.subspan(done, 1))) {
        return failure(Reply::Status::crashed, "wrote runaway output");
      }
      if (status && !heard) {
        return failure(Reply::Status::crashed,
                       process_->ending() + (status == 0 ? " without a reply" : ""));
      }
      if (process_->resident_mib() > limits_.memory_mib)
        return failure(Reply::Status::crashed, limits_.memory_exceeded());
      if (process_->stalled() > timeout * patience_for(cases[done]) + limits_.warm_up) {
        return failure(Reply::Status::hung, "did not reply in time (--timeout)");
      }
      // Waking for each reply would cost more than the reply did.
      if (heard && cases.size() - done > 32)
        std::this_thread::sleep_for(std::chrono::microseconds(500));
    }
  }

  const Task& task_;
  Stream stream_;
  Limits limits_;
  KnownToHang known_;
  Descriptor to_subject_, from_subject_;
  std::string unread_, choice_;
  std::size_t searched_ = 0;  ///< No line ends in `unread_` before this.
  bool is_warm_ = true;       ///< Unless the command fails on the plain case.
  std::optional<Process> process_;
};

}  // namespace

std::string await_ready(Process& process, Descriptor& from) {
  constexpr double patience = 30;
  std::string text;
  for (std::size_t had = 0; text.find('\n', had) == std::string::npos;) {
    had = text.size();
    const bool ended = process.status().has_value();
    process.wait_briefly(from.get());
    drain(from, text);
    if (text.size() == had && (ended || process.stalled() > patience)) {
      fail("the subject cannot be loaded: its process {}",
           process.with_log(ended ? process.ending() : "is still starting after 30 s"));
    }
  }
  return text.substr(0, text.find('\n'));
}

std::string first_words(const std::vector<std::string>& arguments) {
  Pipe pipe;
  Process process(arguments,
                  {Process::null_device, Process::to_log, Process::to_log, pipe.write.get()});
  pipe.write = {};
  fcntl(pipe.read.get(), F_SETFL, O_NONBLOCK);
  return await_ready(process, pipe.read);
}

std::unique_ptr<Host> host_stream(const Task& task, Stream stream, Limits limits,
                                  KnownToHang known) {
  return std::make_unique<StreamHost>(task, std::move(stream), limits, std::move(known));
}

}  // namespace clipcheck
