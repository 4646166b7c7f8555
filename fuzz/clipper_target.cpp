// A plain libFuzzer target: stops when the built-in CLIPCHECK_SUBJECT, on CLIPCHECK_TASK, falls
// below CLIPCHECK_REQUIRE in the range CLIPCHECK_RANGE, or breaks one of CLIPCHECK_PROMISES.
#include <fmt/format.h>

#include "audit/examiner.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "fuzz/input.hpp"
#include "hosts/function.hpp"
#include "task/text.hpp"

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  using namespace clipcheck;
  fuzz::contract.range = Range::CLIPCHECK_RANGE;
  for (const std::string_view promise : split_words(CLIPCHECK_PROMISES, ",")) {
    if (!turn_on(promise, fuzz::contract.promises)) std::abort();
  }
  fuzz::task = &task_named(CLIPCHECK_TASK).under(fuzz::contract);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace clipcheck;
  const Task& task = *fuzz::task;
  static const Function subject = load_function(CLIPCHECK_SUBJECT, task, Type::f64);
  const auto input = fuzz::decode(data, size);
  if (!input) return 0;
  const Verdict verdict = checked_verdict(task, *input, ask(task, subject, *input), fuzz::contract);
  fuzz::give_feedback(verdict);
  if (grade_left(verdict.kind) < Grade::CLIPCHECK_REQUIRE) {
    fmt::print(stderr, "{} on {}\n", name_of(*verdict.kind), case_line(task.shape, *input));
    std::abort();
  }
  return 0;
}
