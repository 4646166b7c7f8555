// Oracle against oracle over the full range of each type, and the judge's short cuts against its
// definition.
#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/types.hpp"
#include "fuzz/input.hpp"
#include "shapes/segment/faults.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/toolkit.hpp"

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  clipcheck::fuzz::contract.range = clipcheck::Range::full;
  clipcheck::fuzz::task = &clipcheck::default_task();
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace clipcheck;
  for (const Type type : {Type::f64, Type::f32, Type::i32}) {
    const Case c = fit(case_of(fuzz::decode(data, size).value()), type);
    const Truth truth = agreed_truth(c, type);
    // Skala's errors come in every size, on both sides of the tolerance.
    const Answer answer = segment_clipper("skala", type)(c);
    const Contract contract{type};
    const Verdict verdict =
        judge_reply(*fuzz::task, rows_of(c), {.answer = rows_of(answer)}, contract);
    if (type == Type::f64) fuzz::give_feedback(verdict);
    if (verdict.kind != Kind::non_finite &&
        measure(c, truth, answer, contract).faults !=
            exact_faults(c, answer ? std::optional(convert<Rational>(*answer)) : std::nullopt,
                         contract)) {
      fail("a short cut changes the verdict on {}", format_case(c));
    }
  }
  return 0;
}
