// A whole audit on one core, against a loop that only computes right answers on GMP's rationals.
#include "audit/audit.hpp"

#include <sched.h>

#include <memory>

#include "classic/liang_barsky.hpp"
#include "reference/rational.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/task.hpp"
#include "subjects/subject.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {
namespace {

constexpr std::uint64_t case_count = 1'000'000;

Source default_cases() { return generated_source(clip_task(), {}, {case_count, 1, true}, {}); }

/// The subject's process inherits this, so its time counts too.
void stay_on_one_core() {
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET(sched_getcpu(), &one);
  sched_setaffinity(0, sizeof one, &one);
}

std::size_t audit_ray(bool both_oracles) {
  SubjectOptions options;
  options.name = "ray";
  const Subject subject(options, Contract{});
  return run_audit(default_cases(), [&] { return subject.start(); },
                   {clip_task(), {}, 1, both_oracles})
      .judged();
}

std::size_t clip_on_rationals(const std::vector<Case>& cases) {
  for (const Case& c : cases) {
    benchmark::DoNotOptimize(
        classic::liang_barsky(convert<Rational>(c.segment), convert<Rational>(c.window)));
  }
  return cases.size();
}

}  // namespace

void add_audit() {
  const auto cases = std::make_shared<std::vector<Case>>();
  for (const Source source = default_cases(); const auto block = source();) {
    for (const Rows& input : block->cases()) cases->push_back(case_of(input));
  }
  add(
      "audit/Liang-Barsky on mpq_rational/default cases",
      [cases] { return clip_on_rationals(*cases); }, stay_on_one_core);
  add(
      "audit/audit ray --oracle rational/default cases", [] { return audit_ray(false); },
      stay_on_one_core);
  add(
      "audit/audit ray/default cases", [] { return audit_ray(true); }, stay_on_one_core);
}

}  // namespace clipcheck::bench
