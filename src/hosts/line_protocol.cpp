#include "hosts/line_protocol.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

/// Lines beyond one per case that are still a protocol error rather than runaway output.
constexpr std::size_t max_surplus_lines = 100'000;

/// Collects reply lines in bounded memory.
class ReplyLines {
 public:
  ReplyLines(std::size_t wanted, std::size_t longest) : wanted_(wanted), longest_(longest) {}

  void read_from(Descriptor& pipe) {
    const std::size_t searched = partial_.size();
    drain(pipe, partial_);
    std::size_t start = 0;
    for (std::size_t end;
         (end = partial_.find('\n', std::max(start, searched))) != std::string::npos;
         start = end + 1) {
      add(std::string_view(partial_).substr(start, end - start));
    }
    partial_.erase(0, start);
  }

  /// A program that ends normally need not end its last line.
  void finish() { add(std::exchange(partial_, {})); }

  [[nodiscard]] bool runaway() const {
    return partial_.size() > longest_ || surplus_ > max_surplus_lines;
  }

  std::vector<std::string> lines;  ///< At most one more than wanted.

 private:
  void add(std::string_view line) {
    if (lines.size() <= wanted_ && line.find_first_not_of(" \t\r") != std::string_view::npos) {
      lines.emplace_back(line.substr(0, longest_));
    } else {
      ++surplus_;
    }
  }

  std::size_t wanted_, longest_;
  std::size_t surplus_ = 0;
  std::string partial_;
};

std::vector<Reply> parse_replies(const Task& task, const std::vector<std::string>& lines,
                                 std::span<const Rows> cases, bool failed) {
  std::vector<Reply> replies;
  for (std::size_t i = 0; i < std::min(lines.size(), cases.size()); ++i) {
    auto reply = parse_reply(task, lines[i]);
    if (!reply && failed) break;  // Last words, most likely.
    if (!reply) refuse_reply(task, lines[i], cases[i]);
    replies.push_back(std::move(*reply));
  }
  if (lines.size() > cases.size() && !failed) refuse_surplus(lines.back(), cases.size());
  return replies;
}

}  // namespace

std::string case_lines(const Task& task, std::span<const Rows> cases) {
  std::string text;
  for (const Rows& input : cases) text.append(case_line(task.shape, input)).push_back('\n');
  return text;
}

void send_some(const Descriptor& pipe, std::string_view& unsent) {
  if (unsent.empty()) return;
  const auto sent = write(pipe.get(), unsent.data(), unsent.size());
  if (sent > 0) unsent.remove_prefix(sent);
  if (sent < 0 && errno == EPIPE) unsent = {};
}

std::size_t longest_reply(const Task& task, std::span<const Rows> cases) {
  // Four doubles printed in full, without exponents, take less than this.
  std::size_t longest = 8192;
  for (const Rows& input : is_nested(task.reply) ? cases : cases.first(0)) {
    longest = std::max(longest, 65536 + 256 * input.values.size());
  }
  return longest;
}

void refuse_reply(const Task& task, std::string_view line, const Rows& input) {
  fail(
      "unreadable reply {} to the case {}. For --task {}, a reply is {}; write anything else to "
      "standard error",
      excerpt(line), abridged(case_line(task.shape, input)), task.name, reply_syntax(task));
}

void refuse_surplus(std::string_view line, std::size_t cases) {
  fail(
      "unreadable reply {}: the command wrote more lines than the {} cases that it was given. "
      "Write one line per case, and anything else to standard error",
      excerpt(line), cases);
}

CommandRun run_command(const Task& task, const std::string& command, std::span<const Rows> cases,
                       Limits limits) {
  const std::string input = case_lines(task, cases);
  double patience = 1;
  for (const Rows& one : cases) patience = std::max(patience, patience_for(one));
  std::string_view unsent = input;

  const auto start = std::chrono::steady_clock::now();
  Pipe in;
  Pipe out;
  Process process({"/bin/sh", "-c", command}, {in.read.get(), out.write.get(), Process::to_log});
  in.read = {};
  out.write = {};
  fcntl(in.write.get(), F_SETFL, O_NONBLOCK);
  fcntl(out.read.get(), F_SETFL, O_NONBLOCK);

  CommandRun run;
  ReplyLines output(cases.size(), longest_reply(task, cases));
  const auto blame = [&](Reply::Status status, const std::string& cause) {
    run.failure = Reply{status, {}, process.with_log(cause)};
  };
  while (!run.failure) {
    if (unsent.empty()) in.write = {};
    process.wait_briefly(out.read.get(), in.write.get());
    send_some(in.write, unsent);
    const auto status = process.status();  // Before reading, so that no last reply is missed.
    const std::size_t before = output.lines.size();
    output.read_from(out.read);
    const bool progress = output.lines.size() > before;
    if (progress) process.note_progress();

    const bool overdue = process.stalled() > limits.timeout * patience + limits.warm_up;
    if (output.runaway() || (overdue && !status && output.lines.size() > cases.size())) {
      output.lines.clear();
      blame(Reply::Status::crashed, "wrote runaway output");
    } else if (status && !progress) {
      if (status == 0) output.finish();
      if (status == 0 && output.lines.size() >= cases.size()) break;
      blame(Reply::Status::crashed, process.ending() + (status == 0 ? " without a reply" : ""));
    } else if (process.resident_mib() > limits.memory_mib) {
      run.slow_to_find = true;
      blame(Reply::Status::crashed, limits.memory_exceeded());
    } else if (overdue) {
      if (!cases.empty() && output.lines.size() == cases.size()) break;  // It only ignores EOF.
      run.slow_to_find = true;
      blame(Reply::Status::hung, "did not reply in time (--timeout)");
    }
  }
  run.replies = parse_replies(task, output.lines, cases, run.failure.has_value());
  // A failure after the last reply may come from any case.
  if (run.failure && run.replies.size() == cases.size()) run.replies.clear();
  run.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return run;
}

}  // namespace clipcheck
