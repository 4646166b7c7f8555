// Child processes that never outlive their owner.
#pragma once

#include <sys/types.h>

#include <atomic>
#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "hosts/descendants.hpp"

namespace clipcheck {

/// A pipe whose ends close on exec.
struct Pipe {
  Pipe();
  Descriptor read, write;
};

/// Appends what the non-blocking `from` holds now to `text`. Closes it at the end of its input.
void drain(Descriptor& from, std::string& text);

/// Memory that a child maps through the descriptor.
class SharedMemory {
 public:
  explicit SharedMemory(std::size_t size);
  SharedMemory(Descriptor inherited, std::size_t size);
  SharedMemory(const SharedMemory&) = delete;
  SharedMemory& operator=(const SharedMemory&) = delete;
  ~SharedMemory();
  [[nodiscard]] int descriptor() const { return file_.get(); }
  template <class T>
  [[nodiscard]] T& as() const {
    return *static_cast<T*>(address_);
  }

 private:
  Descriptor file_;
  std::size_t size_;
  void* address_;
};

/// The leader of a new group: itself and all that it starts. The destructor kills and reaps them.
class Process {
 public:
  /// In `descriptors`, the pipe that `log` reads.
  static constexpr int to_log = -2;
  static constexpr int null_device = -1;

  /// The child's descriptor i is `descriptors[i]`. The program is looked up on PATH.
  Process(const std::vector<std::string>& arguments, std::vector<int> descriptors);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  /// Waits a moment, or until `readable` or `writable` is ready. Throws Interrupted on Ctrl-C.
  void wait_briefly(int readable = -1, int writable = -1);

  /// Sends SIGTERM to the leader.
  void ask_to_end() const;

  /// The exit status, or 128 plus the signal, once the leader has ended.
  [[nodiscard]] std::optional<int> status() const;

  /// How it ended, in words.
  [[nodiscard]] std::string ending() const;

  /// `cause`, then the start and end of what it logged.
  std::string with_log(const std::string& cause);

  /// Seconds that the group has computed or slept since `note_progress`. Time spent waiting for a
  /// processor, or with the run suspended, does not count, so a busy machine causes no false hang.
  [[nodiscard]] double stalled() const { return stalled_; }
  void note_progress() { stalled_ = 0; }

  [[nodiscard]] std::size_t resident_mib() const { return resident_mib_; }

 private:
  void read_log();
  void sample();

  Guardian guardian_;
  pid_t pid_;
  Descriptor log_pipe_;
  std::string log_;
  std::chrono::steady_clock::time_point sampled_ = std::chrono::steady_clock::now();
  double processor_time_ = 0;
  double stalled_ = 0;
  std::size_t resident_mib_ = 0;
};

struct Output {
  int status;
  std::string text;  ///< All of its standard output and standard error.
};

Output run_for_output(const std::vector<std::string>& arguments);

/// Runs a tool to its end. If it fails, so does the run, with `failure` and the tool's output.
void run_tool(const std::vector<std::string>& arguments, const std::string& failure);

}  // namespace clipcheck
