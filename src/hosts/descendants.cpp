#include "hosts/descendants.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <memory>
#include <mutex>
#include <vector>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

std::vector<pid_t> processes_where(const auto& holds) {
  std::vector<pid_t> found;
  const std::unique_ptr<DIR, int (*)(DIR*)> folder(opendir("/proc"), closedir);
  if (!folder) return found;
  while (const dirent* entry = readdir(folder.get())) {
    const auto pid = static_cast<pid_t>(std::strtol(entry->d_name, nullptr, 10));
    if (pid > 0 && holds(pid)) found.push_back(pid);
  }
  return found;
}

void kill_and_reap(std::vector<pid_t> processes) {
  std::erase_if(processes, [](pid_t pid) { return kill(pid, SIGKILL) != 0; });
  for (const pid_t pid : processes) {
    while (waitpid(pid, nullptr, 0) < 0 && errno == EINTR) {
    }
  }
}

/// Each round takes what was started, or orphaned, during the last.
void stop_processes_where(const auto& holds) {
  for (int round = 0; round < 100; ++round) {
    std::vector<pid_t> found = processes_where(holds);
    if (found.empty()) return;
    kill_and_reap(std::move(found));
  }
}

auto in_group_of(pid_t leader) {
  return [leader](pid_t pid) { return getsid(pid) == leader; };
}

bool is_adopted_daemon(pid_t pid) {
  siginfo_t info{};
  const bool is_child = waitid(P_PID, pid, &info, WEXITED | WNOHANG | WNOWAIT) == 0;
  return is_child && getsid(pid) != getsid(0);
}

void add_usage(pid_t pid, Usage& usage) {
  const Descriptor file(open(fmt::format("/proc/{}/stat", pid).c_str(), O_RDONLY | O_CLOEXEC));
  char buffer[1024];
  const std::string_view text(buffer,
                              std::max<ssize_t>(read(file.get(), buffer, sizeof buffer), 0));
  const auto fields = split_words(text.substr(text.rfind(')') + 1));  // From the state on.
  if (fields.size() < 22) return;
  usage.runnable |= fields[0] == "R";
  for (const int i : {11, 12, 13, 14}) {
    usage.processor_time +=
        parse_number(fields[i]).value_or(0) / static_cast<double>(sysconf(_SC_CLK_TCK));
  }
  usage.resident_pages += parse_number(fields[21]).value_or(0);
}

struct Guardians {
  std::mutex mutex;
  int count = 0;
};

Guardians& guardians() {
  static Guardians all;
  return all;
}

}  // namespace

Usage usage_of_group(pid_t leader) {
  Usage usage;
  for (const pid_t member : processes_where(in_group_of(leader))) add_usage(member, usage);
  return usage;
}

void stop_group(pid_t leader) {
  kill(-leader, SIGKILL);
  kill_and_reap({leader});  // It may not have reached its setsid.
  stop_processes_where(in_group_of(leader));
}

void leave_earlier_children() {
  siginfo_t info{};
  if (waitid(P_ALL, 0, &info, WEXITED | WNOHANG | WNOWAIT) != 0) return;
  sigset_t awaited;
  sigset_t usual;
  sigemptyset(&awaited);
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGCHLD}) sigaddset(&awaited, number);
  sigprocmask(SIG_BLOCK, &awaited, &usual);
  const pid_t child = fork();
  if (child < 0) fail("cannot start a process: {}", system_error());
  if (child == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    sigprocmask(SIG_SETMASK, &usual, nullptr);
    return;
  }
  int status = 0;
  while (waitpid(child, &status, WNOHANG) == 0) {
    const int number = sigwaitinfo(&awaited, &info);
    const bool reaches_both = number == SIGINT && info.si_code == SI_KERNEL;  // As Ctrl-C does.
    if (number > 0 && number != SIGCHLD && !reaches_both) kill(child, number);
  }
  _exit(WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
}

Guardian::Guardian() {
  Guardians& all = guardians();
  const std::lock_guard lock(all.mutex);
  if (all.count++ == 0) prctl(PR_SET_CHILD_SUBREAPER, 1);
}

Guardian::~Guardian() {
  Guardians& all = guardians();
  const std::lock_guard lock(all.mutex);
  if (--all.count > 0) return;
  stop_processes_where(is_adopted_daemon);
}

}  // namespace clipcheck
