#include "repair/check.hpp"

#include <mutex>

#include "audit/examiner.hpp"
#include "base/parallel.hpp"

namespace clipcheck {
namespace {

constexpr std::size_t most_examples = 20;

void check_block(std::span<const Rows> cases, const Lab& copy, const Lab& subject, Check& found) {
  const std::vector<Observation> now = copy.ask(cases);
  std::vector<Rows> doubtful;
  std::vector<bool> is_skipped;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    found.cases += now[i].passed() || now[i].failed() ? 1 : 0;
    if (now[i].passed() || now[i].grade == CaseGrade::untried) continue;
    doubtful.push_back(cases[i]);
    is_skipped.push_back(!now[i].failed());
  }
  const std::vector<Observation> before = subject.ask(doubtful);
  for (std::size_t i = 0; i < doubtful.size(); ++i) {
    if (before[i].grade >= CaseGrade::skipped && is_skipped[i]) continue;
    if (before[i].grade == CaseGrade::untried) continue;
    (before[i].failed() && !is_skipped[i] ? found.unmended : found.spoiled).push_back(doubtful[i]);
  }
}

void keep_few(std::vector<Rows>& kept, const std::vector<Rows>& more) {
  for (const Rows& input : more) {
    if (kept.size() < most_examples) kept.push_back(input);
  }
}

}  // namespace

Check check_copy(const HostStarter& copy, const Subject& subject, const Contract& contract,
                 const std::vector<Source>& sources, unsigned jobs) {
  Check all;
  std::mutex mutex;
  std::size_t source = 0;
  in_parallel(jobs, jobs, [&](std::size_t) {
    const auto edited = copy();
    const auto plain = subject.start();
    for (std::unique_lock lock(mutex); source < sources.size() && all.spoiled.empty();) {
      const std::optional<Block> block = sources[source]();
      source += block ? 0 : 1;
      if (!block) continue;
      lock.unlock();
      Check found;
      check_block(block->cases(), lab_of(*edited, subject.task(), contract),
                  lab_of(*plain, subject.task(), contract), found);
      lock.lock();
      all.cases += found.cases;
      keep_few(all.spoiled, found.spoiled);
      keep_few(all.unmended, found.unmended);
    }
  });
  return all;
}

}  // namespace clipcheck
