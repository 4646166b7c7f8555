// Ctrl-C as an exception, so that destructors stop subjects and remove scratch files.
#pragma once

#include <exception>

namespace clipcheck {

struct Interrupted : std::exception {
  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }
};

/// Turns SIGINT, SIGTERM and SIGHUP into a flag, and SIGPIPE and SIGXFSZ into write errors.
void catch_signals();

/// The signal that asked the run to end, or 0.
int interrupting_signal();

struct OutOfTime : std::exception {
  [[nodiscard]] const char* what() const noexcept override { return "out of time"; }
};

/// While it exists and its time is up, `throw_if_interrupted` throws OutOfTime in every thread.
/// That ends any wait for a compiler or a subject. There is one at a time.
class Deadline {
 public:
  explicit Deadline(double seconds);
  Deadline(const Deadline&) = delete;
  Deadline& operator=(const Deadline&) = delete;
  ~Deadline();
};

void throw_if_interrupted();

/// Lets a run that was asked to end finish its records.
void clear_interrupt();

}  // namespace clipcheck
