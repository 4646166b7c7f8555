#include "proofs/z3/guard.hpp"

#include <unistd.h>

#include <csetjmp>
#include <csignal>
#include <cstdio>
#include <utility>

#include "base/files.hpp"

namespace clipcheck {
namespace {

sigjmp_buf landing;
thread_local bool is_guarding = false;
Ending abandoned_as = Ending::returned;
std::exception_ptr abandoned_for;

void on_signal(int number) {
  if (number != SIGALRM && is_guarding) abandon(Ending::crashed);
  write_all(STDERR_FILENO, number == SIGALRM ? "clipcheck: unknown: out of time (--time)\n"
                                             : "clipcheck: unknown: the prover crashed\n");
  _exit(2);
}

}  // namespace

Ending guarded(const std::function<void()>& call) {
  abandoned_as = Ending::returned;
  if (sigsetjmp(landing, 1) == 0) {
    is_guarding = true;
    try {
      call();
    } catch (...) {
      abandoned_as = Ending::crashed;
    }
  }
  is_guarding = false;
  if (abandoned_for) std::rethrow_exception(std::exchange(abandoned_for, nullptr));
  return abandoned_as;
}

void abandon(Ending ending, std::exception_ptr error) {
  abandoned_as = ending;
  abandoned_for = std::move(error);
  siglongjmp(landing, 1);
}

void watch_templates(double seconds) {
  for (const int number : {SIGALRM, SIGSEGV, SIGABRT, SIGILL, SIGFPE, SIGTRAP})
    std::signal(number, on_signal);
  alarm(static_cast<unsigned>(seconds) + 60);
}

}  // namespace clipcheck

/// Replaces the C library's, which would print on every path. Only the compiled routine's is shown.
// NOLINTNEXTLINE(*-reserved-identifier,readability-*): the C library's name for it.
extern "C" void __assert_fail(const char* assertion, const char* file, unsigned line,
                              const char* /*function*/) noexcept {
  if (!clipcheck::is_guarding) {
    std::fprintf(stderr, "%s:%u: Assertion `%s' failed.\n", file, line, assertion);
  }
  std::abort();
}
