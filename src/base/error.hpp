#pragma once

#include <fmt/format.h>

#include <stdexcept>

namespace clipcheck {

/// The run could not be made. The command prints the message and exits with status 2.
struct RunError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> message, Args&&... args) {
  throw RunError(fmt::format(message, std::forward<Args>(args)...));
}

}  // namespace clipcheck
