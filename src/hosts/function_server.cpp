#include <dlfcn.h>
#include <link.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/error.hpp"
#include "hosts/exchange.hpp"
#include "hosts/function.hpp"
#include "hosts/process.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {
namespace {

/// Where the blocks that a traced library enters are noted.
struct Recorder {
  Exchange* exchange = nullptr;
  std::uintptr_t base = 0;
  bool only_new = false;
  std::vector<bool> seen = {};
} recorder;

}  // namespace
}  // namespace clipcheck

// The command exports these two to the libraries that it builds.
extern "C" {
unsigned clipcheck_choice = 0;

// NOLINTNEXTLINE(*-reserved-identifier): the linker's name for it.
void __wrap___sanitizer_cov_trace_pc() {
  auto& [exchange, base, only_new, seen] = clipcheck::recorder;
  if (exchange == nullptr) return;
  const auto address = static_cast<std::uint32_t>(
      reinterpret_cast<std::uintptr_t>(__builtin_return_address(0)) - base);
  if (only_new) {
    if (address >= seen.size()) seen.resize(2 * std::size_t{address});
    if (seen[address]) return;
    seen[address] = true;
  }
  if (exchange->step_count < std::size(exchange->steps))
    exchange->steps[exchange->step_count++] = address;
}
}

namespace clipcheck {
namespace {

void answer_batch(const Function& function, Exchange& exchange, bool is_hurried) {
  Tape cases(exchange.cases);
  Tape replies(exchange.replies);
  Rows input;
  for (std::size_t i = 0; i < exchange.count && cases.get(input); ++i) {
    exchange.step_count = 0;
    if (is_hurried) {
      const auto microseconds = std::min<long>(8'000 + 100 * std::ssize(input.values), 999'999);
      const itimerval limit{{}, {0, microseconds}};
      setitimer(ITIMER_VIRTUAL, &limit, nullptr);
    }
    Rows answer;
    const int code = call_or_terminate(function, input, answer);
    if (!(replies.put(code) && replies.put(answer) &&
          replies.put_list(std::span(exchange.steps, exchange.step_count)))) {
      if (i == 0) fail("the reply is longer than {} MiB", sizeof exchange.replies >> 20);
      break;
    }
    exchange.done.store(i + 1, std::memory_order_release);
  }
}

/// An edit may loop, crash or spoil memory, and must cost the next one nothing.
void answer_in_child(const Function& function, Exchange& exchange) {
  clipcheck_choice = exchange.choice;
  const pid_t child = fork();
  if (child == 0) {
    answer_batch(function, exchange, true);
    _exit(0);
  }
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
  }
  exchange.gave_up = exchange.done < exchange.count;
}

void serve(const std::string& target, Type type, const Task& task, ServerMode mode) {
  const Function function = load_function(target, task, type);
  const SharedMemory memory(Descriptor(memory_fd), sizeof(Exchange));
  auto& exchange = memory.as<Exchange>();
  if (mode == ServerMode::traced || mode == ServerMode::watching) {
    link_map* map = nullptr;
    dlinfo(dlopen(target.c_str(), RTLD_NOW), RTLD_DI_LINKMAP, &map);
    recorder = {&exchange, map->l_addr, mode == ServerMode::watching};
  }
  char signal = 0;
  while (write_all(finish_fd, "!") && read(start_fd, &signal, 1) == 1) {
    mode == ServerMode::choosing ? answer_in_child(function, exchange)
                                 : answer_batch(function, exchange, false);
  }
  _exit(0);  // The library's destructors would call the recorder after its end.
}

}  // namespace

std::vector<std::string> serve_command(const std::string& server, const std::string& target,
                                       const Task& task, Type type, ServerMode mode) {
  return {server,       "serve",
          target,       std::string(name_of(type)),
          key_of(task), std::string(name_of(mode))};
}

bool serve_if_asked(const std::vector<std::string>& arguments) {
  if (arguments.size() == 2 && arguments[0] == "describe") {
    std::string line;
    for (const Task* task : all_tasks()) {
      const std::string name = function_name(*task);
      if (find_symbol(arguments[1], "clipcheck_" + name) != nullptr) line += name + ' ';
    }
    write_all(3, line + '\n');
    return true;
  }
  if (arguments.size() != 5 || arguments[0] != "serve") return false;
  serve(arguments[1], named<Type>(arguments[2]).value(), task_named(arguments[3]),
        named<ServerMode>(arguments[4]).value());
  return true;
}

}  // namespace clipcheck
