// Tells a subject that is slow from one that hangs.
#pragma once

#include "hosts/host.hpp"

namespace clipcheck {

/// A first call may take so many times --timeout, as one does that compiles just in time.
inline constexpr double longest_warm_up = 10;

/// How many seconds longer the first call that gives an answer takes than a later one. The host
/// must be new. 0 if it answers none of the cases.
double warm_up_of(Host& host, std::span<const Rows> cases);

/// What all the hosts of one run have found out about large cases.
class SlownessCheck {
 public:
  SlownessCheck(const Task& task, const Contract& contract, double timeout, KnownToHang known)
      : task_(task), contract_(contract), timeout_(timeout), known_(std::move(known)) {}

  /// A host whose reply is `too_slow`, and not `hung`, where the subject runs out of time on a
  /// large case, and also takes long on that case cut to about half. Cases as large are then not
  /// tried. A loop that never ends, as on a count that wraps, shows no such growth, and is a hang.
  /// It must not outlive this.
  [[nodiscard]] std::unique_ptr<Host> watch(std::unique_ptr<Host> host);

 private:
  class Watcher;

  const Task& task_;
  Contract contract_;
  double timeout_;
  KnownToHang known_;
  std::atomic<std::size_t> too_many_numbers_ = SIZE_MAX;
  std::atomic<bool> hangs_when_large_ = false;
};

}  // namespace clipcheck
