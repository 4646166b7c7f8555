#include <unistd.h>

#include <unordered_map>

#include "base/error.hpp"
#include "base/names.hpp"
#include "causes/suspects.hpp"
#include "hosts/exchange.hpp"
#include "hosts/function.hpp"
#include "hosts/process.hpp"
#include "task/toolkit.hpp"

namespace clipcheck {
namespace {

/// Records the steps of a library that `build_traced` has made.
class StepRecorder {
 public:
  /// If `once`, a step is told only for the first case that takes it.
  StepRecorder(const std::string& library, Exchange& exchange, bool once)
      : exchange_(exchange), once_(once) {
    using Start = const std::uintptr_t* (*)(void (*)(void*, void*), std::size_t*);
    const auto start = reinterpret_cast<Start>(find_symbol(library, "clipcheck_start_tracing"));
    std::size_t count = 0;
    running = this;
    const std::uintptr_t* table =
        start([](void* place, void* frame) { running->arrive(place, frame); }, &count);
    for (std::size_t i = 0; i < count; i += 2)
      sites_[table[i]] = static_cast<std::uint32_t>(table[i + 1]);
  }

  void start_case() {
    exchange_.step_count = 0;
    calls_.clear();
    if (!once_) ++round_;
  }

 private:
  struct Call {
    void* frame;
    std::uint32_t site;  ///< The latest.
  };

  void arrive(void* place, void* frame) {
    const auto found = sites_.find(reinterpret_cast<std::uintptr_t>(place));
    if (found == sites_.end()) return;
    const std::uint32_t site = found->second;
    if (once_) {
      record(step_between(0, site));
      sites_.erase(found);
      return;
    }
    // The stack grows downward, so calls with lower frames have returned.
    while (!calls_.empty() && calls_.back().frame < frame) calls_.pop_back();
    if (calls_.empty() || calls_.back().frame != frame) calls_.push_back({frame, 0});
    record(step_between(std::exchange(calls_.back().site, site), site));
    // A helper may go wrong for only one of its callers, so a call leads to each site in it.
    if (calls_.size() > 1) record(step_between(calls_[calls_.size() - 2].site, site));
  }

  void record(std::uint32_t step) {
    if (std::exchange(last_round_[step], round_) != round_ &&
        exchange_.step_count < std::size(exchange_.steps)) {
      exchange_.steps[exchange_.step_count++] = step;
    }
  }

  static inline StepRecorder* running = nullptr;
  Exchange& exchange_;
  bool once_;
  std::unordered_map<std::uintptr_t, std::uint32_t> sites_;
  std::unordered_map<std::uint32_t, std::uint64_t> last_round_;
  std::vector<Call> calls_;
  std::uint64_t round_ = 1;
};

void serve(const std::string& target, Type type, const Task& task, const std::string& steps) {
  const Function function = load_function(target, task, type);
  const SharedMemory memory(Descriptor(memory_fd), sizeof(Exchange));
  auto& exchange = memory.as<Exchange>();
  std::optional<StepRecorder> recorder;
  if (steps != "none") recorder.emplace(target, exchange, steps == "new");
  Rows input;
  char signal = 0;
  while (write_all(finish_fd, "!") && read(start_fd, &signal, 1) == 1) {
    Tape cases(exchange.cases);
    Tape replies(exchange.replies);
    for (std::size_t i = 0; i < exchange.count && cases.get(input); ++i) {
      if (recorder) recorder->start_case();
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
  _exit(0);  // The library's destructors would call the recorder after its end.
}

}  // namespace

bool serve_if_asked(const std::vector<std::string>& arguments) {
  if (arguments.size() == 2 && arguments[0] == "describe") {
    std::string line = "ready";
    for (const std::string_view task : exported_tasks(arguments[1]))
      line += fmt::format(" {}", task);
    write_all(3, line + '\n');
    return true;
  }
  if (arguments.size() != 5 || arguments[0] != "serve") return false;
  serve(arguments[1], named<Type>(arguments[2]).value(), find_toolkit(arguments[3])->task,
        arguments[4]);
  return true;
}

}  // namespace clipcheck
