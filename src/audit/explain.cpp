#include "audit/explain.hpp"

#include <future>

#include "audit/examiner.hpp"
#include "audit/shrinker.hpp"
#include "task/domain.hpp"
#include "task/simplicity.hpp"

namespace clipcheck {
namespace {

constexpr std::uint64_t traced_per_family = 100;
constexpr std::size_t traced_per_cause = 100;

/// Calls `work(i)` for each i below `count`.
void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto take = [&] {
    for (std::size_t i; (i = next++) < count;) work(i);
  };
  std::vector<std::future<void>> helpers;
  while (helpers.size() + 1 < std::min<std::size_t>(jobs, count)) {
    helpers.push_back(std::async(std::launch::async, take));
  }
  take();
  for (auto& helper : helpers) helper.get();
}

class LineSearch {
 public:
  LineSearch(std::vector<Cause>& causes, const Subject& subject, const Contract& contract)
      : causes_(causes),
        host_(subject.start_traced()),
        examiner_{*host_, subject.task(), contract, false},
        failing_(causes.size()) {}

  void trace(const std::vector<Rows>& cases) {
    Allowance allowance{Allowance::standard / 4};
    examiner_.examine(cases, allowance, [&](auto, const Trial& trial) {
      if (const Cause* cause = cause_of(causes_, trial)) {
        failing_[cause - causes_.data()].add(trial.reply.sites);
      } else if (grade_left(trial.verdict.kind) != Grade::broken &&
                 trial.reply.status != Reply::Status::skipped) {
        passing_.add(trial.reply.sites);
        if (!trial.reply.answer.empty()) visible_.add(trial.reply.sites);
      }
      return true;
    });
  }

  void rank(const SiteLines& sites) {
    for (std::size_t i = 0; i < causes_.size(); ++i) {
      Allowance allowance;
      const auto steps = host_->answer({&causes_[i].witness.input, 1}, allowance).at(0).sites;
      failing_[i].add(steps);
      // Beside rejections, the lines that write any answer would look guilty of a wrong one.
      const Spectrum& alike = causes_[i].witness.actual.empty() ? passing_ : visible_;
      causes_[i].lines = rank_lines(causes_[i].kind, failing_[i], alike, passing_, steps, sites);
    }
  }

 private:
  std::vector<Cause>& causes_;
  std::unique_ptr<Host> host_;
  Examiner examiner_;
  Spectrum passing_, visible_;
  std::vector<Spectrum> failing_;
};

/// Small ones only, since tracing is slow.
std::vector<Rows> examples_of(const Cause& cause, std::span<const Cause> causes,
                              const Evidence& evidence) {
  std::vector<Rows> examples;
  const Evidence::Group group{cause.kind, cause.is_excusable};
  for (const auto& [hash, cell] : evidence.failing.at(group).by_hash) {
    if (examples.size() < traced_per_cause && cell.example.input.values.size() < 1000 &&
        cause_of(causes, group, cell.traits) == &cause) {
      examples.push_back(cell.example.input);
    }
  }
  return examples;
}

void add_lines(std::vector<Cause>& causes, const Evidence& evidence, const Subject& subject,
               const Contract& contract) {
  const Shape& shape = subject.task().shape;
  LineSearch search(causes, subject, contract);
  for (const std::string_view family : shape.families(contract.range)) {
    std::vector<Rows> cases;
    for (std::uint64_t i = 0; i < traced_per_family; ++i) {
      cases.push_back(generate(shape, family, 0, i, contract));
    }
    search.trace(cases);
  }
  for (const Cause& cause : causes) {
    search.trace(examples_of(cause, causes, evidence));
    // What just fails to be a witness runs most of the same lines.
    auto neighbours = simpler_cases(shape, cause.witness.input, contract);
    while (neighbours.size() > traced_per_cause) neighbours.pop_back();
    search.trace(neighbours);
  }
  search.rank(subject.tracing()->sites);
}

}  // namespace

void shrink_findings(Tally& tally, const Subject& subject, const Contract& contract,
                     unsigned jobs) {
  in_parallel(tally.findings.size(), jobs, [&](std::size_t i) {
    auto& [kind, finding] = *std::next(tally.findings.begin(), static_cast<int>(i));
    finding.witness = shrink(finding.witness, showing(kind), subject, contract);
  });
}

std::vector<Cause> explain(const Evidence& evidence, const Subject& subject,
                           const Contract& contract, unsigned jobs) {
  const std::vector<Cause> found = find_causes(evidence, subject.task(), contract);
  std::vector<Cause> causes = found;
  in_parallel(found.size(), jobs, [&](std::size_t i) {
    const auto wanted = [&](const Trial& trial) { return can_witness(trial, found[i], found); };
    causes[i].witness = shrink(found[i].witness, wanted, subject, contract);
  });
  if (!causes.empty() && subject.tracing() != nullptr)
    add_lines(causes, evidence, subject, contract);
  return causes;
}

}  // namespace clipcheck
