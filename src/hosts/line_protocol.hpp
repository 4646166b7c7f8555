// The host's side of the line protocol of docs/formats.md.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "hosts/host.hpp"
#include "hosts/process.hpp"

namespace clipcheck {

struct CommandRun {
  std::vector<Reply> replies;    ///< To the first cases; to all of them unless there is a failure.
  std::optional<Reply> failure;  ///< Any of the unanswered cases may have caused it.
  bool slow_to_find = false;     ///< The failure is a hang or runaway memory.
  double seconds = 0;
};

/// Writes every case and closes the input, so a program that answers only at its end works too.
/// `limits.timeout` bounds the time between two replies. Fails on an unreadable reply.
CommandRun run_command(const Task& task, const std::string& command, std::span<const Rows> cases,
                       Limits limits);

std::string case_lines(const Task& task, std::span<const Rows> cases);

/// Writes what the non-blocking pipe takes, and drops that from `unsent`.
void send_some(const Descriptor& pipe, std::string_view& unsent);

/// In bytes. A longer reply to one of the cases is runaway output.
std::size_t longest_reply(const Task& task, std::span<const Rows> cases);

[[noreturn]] void refuse_reply(const Task& task, std::string_view line, const Rows& input);
[[noreturn]] void refuse_surplus(std::string_view line, std::size_t cases);

/// The first line of a runner or a server. Fails if none comes.
std::string await_ready(Process& process, Descriptor& from);

/// That line, from a new process that writes it on descriptor 3.
std::string first_words(const std::vector<std::string>& arguments);

}  // namespace clipcheck
