#include "base/interrupt.hpp"

#include <atomic>
#include <chrono>
#include <cmath>
#include <csignal>

namespace clipcheck {
namespace {

std::atomic<int> pending{0};
std::atomic<double> deadline{HUGE_VAL};

double seconds_now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

void catch_signals() {
  struct sigaction action {};
  action.sa_handler = [](int number) { pending = number; };
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  struct sigaction inherited {};
  sigaction(SIGHUP, nullptr, &inherited);
  if (inherited.sa_handler != SIG_IGN) sigaction(SIGHUP, &action, nullptr);  // Respects nohup.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

int interrupting_signal() { return pending; }

Deadline::Deadline(double seconds) { deadline = seconds_now() + seconds; }

Deadline::~Deadline() { deadline = HUGE_VAL; }

void throw_if_interrupted() {
  if (pending != 0) throw Interrupted{};
  if (deadline < HUGE_VAL && seconds_now() > deadline) throw OutOfTime{};
}

void clear_interrupt() { pending = 0; }

}  // namespace clipcheck
