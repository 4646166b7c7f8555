// A template runs in the prover's process. It is left by a jump, which neither `noexcept` nor a
// `catch` of its own can stop.
#pragma once

#include <exception>
#include <functional>

namespace clipcheck {

enum class Ending {
  returned,
  not_a_number,  ///< It divided by zero, took a negative number's root, or returned infinity.
  too_long,
  crashed,      ///< Or threw, or failed an assertion.
  kept_value,   ///< It used a number from an earlier call.
  unset_value,  ///< It read a number that it had not set.
  unsure,       ///< The solver ran out of time.
};

/// Runs `call`, which must hold nothing that needs a destructor.
Ending guarded(const std::function<void()>& call);

/// Ends the guarded call. With an `error`, `guarded` throws that.
[[noreturn]] void abandon(Ending ending, std::exception_ptr error = nullptr);

/// Ends the process with status 2 after that long, since a template may loop without comparing.
void watch_templates(double seconds);

}  // namespace clipcheck
