#include "hosts/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>

#include "base/error.hpp"
#include "base/interrupt.hpp"
#include "base/text.hpp"

namespace clipcheck {
namespace {

constexpr int tick_ms = 10;
constexpr std::size_t log_half = 3000;

/// Runs between vfork and exec, in the parent's memory. It may make only system calls, and change
/// nothing of the parent's but `descriptors`.
[[noreturn]] void become(char* const* arguments, std::vector<int>& descriptors, pid_t parent,
                         const std::string& failure) {
  setsid();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  std::signal(SIGPIPE, SIG_DFL);
  const int count = static_cast<int>(descriptors.size());
  for (int& fd : descriptors) fd = fcntl(fd, F_DUPFD_CLOEXEC, count);
  for (int i = 0; i < count; ++i) dup2(descriptors[i], i);
  execvp(arguments[0], arguments);
  write_all(STDERR_FILENO, failure);
  _exit(127);
}

/// A subject that crashes is started hundreds of times, and fork would copy our page tables each
/// time. posix_spawn does not, but cannot have the child die with its parent.
pid_t start_child(char* const* arguments, std::vector<int>& descriptors,
                  const std::string& failure) {
  const pid_t parent = getpid();
  const pid_t child = vfork();                                      // NOLINT(*.vfork)
  if (child == 0) become(arguments, descriptors, parent, failure);  // NOLINT(*.Vfork)
  return child;
}

Descriptor create_memory(std::size_t size) {
  Descriptor file(memfd_create("clipcheck", MFD_CLOEXEC));
  if (ftruncate(file.get(), static_cast<off_t>(size)) != 0) {
    fail("cannot create shared memory: {}", system_error());
  }
  return file;
}

}  // namespace

Pipe::Pipe() {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) fail("cannot create a pipe: {}", system_error());
  read = Descriptor(ends[0]);
  write = Descriptor(ends[1]);
}

void drain(Descriptor& from, std::string& text) {
  if (from.get() < 0) return;
  char buffer[1 << 16];
  const auto got = read(from.get(), buffer, sizeof buffer);
  if (got > 0) text.append(buffer, got);
  if (got == 0 || (got < 0 && errno != EAGAIN && errno != EINTR)) from = {};
}

SharedMemory::SharedMemory(std::size_t size) : SharedMemory(create_memory(size), size) {}

SharedMemory::SharedMemory(Descriptor inherited, std::size_t size)
    : file_(std::move(inherited)),
      size_(size),
      address_(mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, file_.get(), 0)) {
  if (address_ == MAP_FAILED) fail("cannot map shared memory: {}", system_error());
}

SharedMemory::~SharedMemory() { munmap(address_, size_); }

Process::Process(const std::vector<std::string>& arguments, std::vector<int> descriptors) {
  Pipe log;
  const Descriptor null(open("/dev/null", O_RDWR | O_CLOEXEC));
  std::replace(descriptors.begin(), descriptors.end(), to_log, log.write.get());
  std::replace(descriptors.begin(), descriptors.end(), null_device, null.get());
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (const std::string& argument : arguments) argv.push_back(const_cast<char*>(argument.c_str()));
  argv.push_back(nullptr);
  const std::string failure = fmt::format("cannot run {}: is it installed?\n", arguments.at(0));

  pid_ = start_child(argv.data(), descriptors, failure);
  if (pid_ < 0) fail("cannot start {}: {}", arguments[0], system_error());
  log_pipe_ = std::move(log.read);
  fcntl(log_pipe_.get(), F_SETFL, O_NONBLOCK);
}

Process::~Process() { stop_group(pid_); }

void Process::wait_briefly(int readable, int writable) {
  pollfd watched[] = {{log_pipe_.get(), POLLIN, 0}, {readable, POLLIN, 0}, {writable, POLLOUT, 0}};
  // With every pipe closed, the exit is imminent.
  const bool closed = log_pipe_.get() < 0 && readable < 0 && writable < 0;
  poll(watched, std::size(watched), closed ? 1 : tick_ms);
  throw_if_interrupted();
  if (watched[0].revents != 0) read_log();
  sample();
}

void Process::read_log() {
  drain(log_pipe_, log_);
  if (log_.size() > 2 * log_half) log_.replace(log_half, log_.size() - 2 * log_half, "\n...\n");
}

void Process::sample() {
  const auto now = std::chrono::steady_clock::now();
  const double elapsed = std::chrono::duration<double>(now - sampled_).count();
  if (elapsed < tick_ms * 1e-3) return;
  sampled_ = now;
  const Usage usage = usage_of_group(pid_);
  const double spent = usage.runnable ? usage.processor_time - processor_time_ : elapsed;
  stalled_ += std::clamp(spent, 0.0, 2 * tick_ms * 1e-3);
  processor_time_ = usage.processor_time;
  resident_mib_ = static_cast<std::size_t>(usage.resident_pages) * sysconf(_SC_PAGESIZE) >> 20;
}

void Process::ask_to_end() const { kill(pid_, SIGTERM); }

std::optional<int> Process::status() const {
  siginfo_t info{};
  // WNOWAIT keeps the leader's number reserved until the destructor has killed the group.
  if (waitid(P_PID, pid_, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == 0) return {};
  return info.si_code == CLD_EXITED ? info.si_status : 128 + info.si_status;
}

std::string Process::ending() const {
  const int code = status().value_or(0);
  if (code > 128 && sigdescr_np(code - 128) != nullptr) {
    return fmt::format("died of signal {} ({})", code - 128, sigdescr_np(code - 128));
  }
  return fmt::format("exited with status {}", code);
}

std::string Process::with_log(const std::string& cause) {
  read_log();
  const std::string_view log(log_.data(), log_.find_last_not_of('\n') + 1);
  return log.empty() ? cause : cause + "\n" + printable(log, true);
}

Output run_for_output(const std::vector<std::string>& arguments) {
  Pipe pipe;
  Process tool(arguments, {Process::null_device, pipe.write.get(), pipe.write.get()});
  pipe.write = {};
  fcntl(pipe.read.get(), F_SETFL, O_NONBLOCK);
  std::string text;
  for (;;) {
    const auto status = tool.status();  // Before reading, so that no last word is missed.
    const std::size_t had = text.size();
    drain(pipe.read, text);
    if (status && text.size() == had) return {*status, std::move(text)};
    if (text.size() == had) tool.wait_briefly(pipe.read.get());
  }
}

void run_tool(const std::vector<std::string>& arguments, const std::string& failure) {
  if (const Output made = run_for_output(arguments); made.status != 0)
    fail("{}\n{}", failure, from_first_error(made.text));
}

}  // namespace clipcheck
