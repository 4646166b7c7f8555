// Finds, measures and stops the processes that a child has started.
#pragma once

#include <sys/types.h>

namespace clipcheck {

struct Usage {
  double processor_time = 0;
  double resident_pages = 0;
  bool runnable = false;
};

/// A leader's group is the leader, which has called setsid, and all that it started, even in
/// process groups of their own, as `timeout` makes. A daemon leaves it by calling setsid too.
Usage usage_of_group(pid_t leader);

/// Kills and reaps the group of `leader`, a child that is not yet reaped.
void stop_group(pid_t leader);

/// After `exec` from a shell, its background jobs are our children, and their daemons could not be
/// told from a subject's. If there are any, this returns in a new process that has no children. The
/// old one passes on signals, and exits as the new one does. Call it before any thread starts.
void leave_earlier_children();

/// While one exists, orphans become our children. The last one to go kills the daemons among them.
/// No earlier one does, since a daemon may serve several jobs, which would then seem to crash.
class Guardian {
 public:
  Guardian();
  Guardian(const Guardian&) = delete;
  Guardian& operator=(const Guardian&) = delete;
  ~Guardian();
};

}  // namespace clipcheck
