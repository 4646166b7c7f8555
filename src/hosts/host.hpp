// A host runs a subject in another process, and survives it.
#pragma once

#include <atomic>
#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "task/reply.hpp"

namespace clipcheck {

/// The most cases in one call of Host::answer.
inline constexpr std::size_t max_batch = 4096;

/// Bounds the time spent on crashes and hangs, in a way that does not depend on the clock.
/// Each failure costs points by how long such a failure takes to find.
struct CrashBudget {
  static constexpr int standard = 100;
  int points = standard;
  bool patient = false;  ///< Wait the whole --timeout, even if the subject is known to hang.
};

struct Limits {
  double timeout = 2;  ///< Seconds on one case, not counting time spent waiting for a processor.
  std::size_t memory_mib = 1024;
  double warm_up = 0;  ///< Seconds that are added to every timeout, for a slow first call.

  [[nodiscard]] std::string memory_exceeded() const {
    return "used more than " + std::to_string(memory_mib) + " MiB (--memory)";
  }
};

/// The timeout is for a case of up to 10,000 vertices, and grows in proportion beyond.
inline double patience_for(const Rows& input) {
  return std::max(1.0, static_cast<double>(input.values.size()) / 20'000);
}

/// Whether a right subject may be too slow for the case, as one is whose time grows with the square
/// of the size. That is above 500 vertices.
inline bool is_large(const Rows& input) { return input.values.size() > 1'000; }

/// Once a case that is not large has used up the whole timeout, the grade is `broken` whatever
/// follows. All hosts of the subject then wait much less for later hangs.
using KnownToHang = std::shared_ptr<std::atomic<bool>>;

class Host {
 public:
  virtual ~Host() = default;

  /// Replies to the cases in order, stopping early once the budget has no points left. Throws
  /// RunError if the subject cannot start or breaks the protocol. Use from one thread only.
  virtual std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& crash_budget) = 0;

  /// Starts the subject now, if it is kept alive. Throws RunError if it cannot start.
  virtual void make_ready() {}

  /// For a copy that holds many edits: the one with which it answers from now on, or 0 for none.
  virtual void choose(std::uint32_t /*edit*/) {}

  /// Whether a small batch is cheap.
  [[nodiscard]] virtual bool stays_alive() const { return true; }
};

/// With the whole timeout.
inline Reply patient_answer(Host& host, const Rows& input) {
  CrashBudget crash_budget{.patient = true};
  return host.answer({&input, 1}, crash_budget).at(0);
}

/// `server` is a command that runs `serve_if_asked`.
std::unique_ptr<Host> host_function(const Task& task, std::vector<std::string> server,
                                    Limits limits, KnownToHang known);

/// `command` is a shell command that speaks the line protocol. It is started for each batch.
std::unique_ptr<Host> host_command(const Task& task, std::string command, Limits limits,
                                   KnownToHang known);

/// A program that speaks the line protocol, and flushes each reply.
struct Stream {
  /// All but `command` are the runner of a language.
  enum class Mode { command, runner, traced, choosing };

  std::vector<std::string> arguments;
  Mode mode = Mode::command;
};

std::unique_ptr<Host> host_stream(const Task& task, Stream stream, Limits limits,
                                  KnownToHang known);

/// Reads each number of the command's replies as the nearest float, which is what the shortest
/// digits of a float stand for.
std::unique_ptr<Host> reading_floats(std::unique_ptr<Host> command);

/// Fails, with the cause, if `command` cannot run at all.
void require_command_starts(const Task& task, const std::string& command, Limits limits);

}  // namespace clipcheck
