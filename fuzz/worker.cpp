// The libFuzzer process behind `clipcheck fuzz`. A finding does not stop it: it sends what it has
// judged to the campaign (src/campaign/protocol.hpp). It also serves sanitized subjects to hosts.
#include "campaign/worker.hpp"

#include <unistd.h>

#include <bit>
#include <cfenv>
#include <chrono>
#include <set>

#include "audit/examiner.hpp"
#include "base/interrupt.hpp"
#include "base/numbers.hpp"
#include "base/program.hpp"
#include "fuzz/input.hpp"
#include "hosts/exchange.hpp"
#include "hosts/function.hpp"

extern "C" int LLVMFuzzerRunDriver(int* argc, char*** argv,
                                   int (*test)(const std::uint8_t*, std::size_t));

// NOLINTNEXTLINE(*-reserved-identifier): the sanitizer's name for it.
extern "C" const char* __asan_default_options() {
  return "detect_leaks=0:detect_odr_violation=0:quarantine_size_mb=8:malloc_context_size=8:"
         "symbolize=0:print_legend=0";
}

// NOLINTNEXTLINE(*-reserved-identifier): likewise.
extern "C" const char* __ubsan_default_options() { return "print_stacktrace=1"; }

namespace clipcheck::fuzz {
namespace {

class Search {
 public:
  explicit Search(const std::vector<std::string>& arguments)
      : report_(from_json("the campaign", arguments.at(blank_report_argument))),
        task_(*report_.task) {
    contract = report_.contract;
    task = &task_;
    if (arguments.at(target_argument).empty()) {
      const SubjectOptions options{.name = arguments.at(script_argument),
                                   .command = arguments.at(command_argument),
                                   .task = key_of(task_),
                                   .function = report_.subject.function,
                                   .flushes = !arguments.at(flushes_argument).empty(),
                                   .lines = false,
                                   .limits = {parse_number(arguments.at(timeout_argument)).value(),
                                              std::stoull(arguments.at(memory_argument))}};
      host_ = subject_.emplace(options, contract).start();
      return;
    }
    // A library built with -ffast-math turns on flush-to-zero as it loads. The judge must not have
    // it.
    fegetmode(&own_mode_);
    function_ = load_function(arguments[target_argument], task_, contract.type);
    fegetmode(&subject_mode_);
    fesetmode(&own_mode_);
  }

  void test(const std::optional<Rows>& input) {
    if (state_.cases_left <= 0 || interrupting_signal() != 0) {
      send();
      _exit(0);
    }
    if (input) host_ ? test_later(*input) : test_now(*input);
    ++state_.calls;
    // Often at first, since a subject that keeps ending the worker takes the unsent counts with it.
    if (std::has_single_bit(++calls_) ||
        (calls_ % 256 == 0 &&
         std::chrono::steady_clock::now() > sent_ + std::chrono::milliseconds(1000))) {
      send();
    }
  }

 private:
  void test_now(const Rows& input) {
    if (state_.is_fatal(input)) return;
    --state_.cases_left;
    Tape(state_.current).put(input);
    Rows answer;
    state_.in_subject = true;
    fesetmode(&subject_mode_);
    const int code = call_or_terminate(function_, input, answer);
    fesetmode(&own_mode_);
    state_.in_subject = false;
    const Reply reply = to_reply(task_, code, std::move(answer), input);
    const Verdict verdict = checked_verdict(task_, input, reply, contract, report_.both_oracles);
    give_feedback(verdict);
    give_feedback(input, reply);
    count({task_, input, reply, verdict});
  }

  /// A command answers in batches, too late for its answers to guide the search.
  void test_later(const Rows& input) {
    give_feedback(task_.judge(input, nullptr, contract));
    queue_.push_back(input);
    if (--state_.cases_left > 0 && queue_.size() < task_.shape.block_size) return;
    CrashBudget crash_budget;
    Examiner{*host_, task_, contract, report_.both_oracles}.examine(
        queue_, crash_budget, [this](auto, const Trial& trial) {
          count(trial);
          return true;
        });
    queue_.clear();
    send();
  }

  /// The first case of a group travels alone, so that a simpler one cannot displace it.
  void count(const Trial& trial) {
    const bool is_new =
        trial.verdict.kind && groups_.insert(group_of(task_.shape, trial.verdict)).second;
    if (is_new) send();
    count_fuzzed(report_.tally, trial);
    if (is_new) send();
  }

  void send() {
    if (!write_all(tally_fd, to_json(report_, {}) + '\0')) _exit(0);
    report_.tally = {};
    sent_ = std::chrono::steady_clock::now();
  }

  Report report_;
  const Task& task_;
  std::uint64_t calls_ = 0;
  SharedMemory memory_{Descriptor(state_fd), sizeof(WorkerState)};
  WorkerState& state_ = memory_.as<WorkerState>();
  Function function_;
  femode_t own_mode_{}, subject_mode_{};
  std::optional<Subject> subject_;
  std::unique_ptr<Host> host_;
  std::vector<Rows> queue_;
  std::set<FindingGroup> groups_;
  std::chrono::steady_clock::time_point sent_{};
};

std::optional<Search> search;

int test_one_input(const std::uint8_t* data, std::size_t size) {
  try {
    search->test(decode(data, size));
  } catch (const std::exception&) {
    _exit(run_program([]() -> int { throw; }));  // No exception may pass through libFuzzer.
  }
  return 0;
}

}  // namespace
}  // namespace clipcheck::fuzz

int main(int argc, char** argv) {
  using namespace clipcheck;
  return run_program([&] {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (serve_if_asked(arguments)) return 0;
    fuzz::search.emplace(arguments);
    argv[first_libfuzzer_argument] = argv[0];
    argc -= first_libfuzzer_argument;
    argv += first_libfuzzer_argument;
    return LLVMFuzzerRunDriver(&argc, &argv, fuzz::test_one_input);
  });
}
