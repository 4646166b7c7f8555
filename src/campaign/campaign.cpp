#include "campaign/campaign.hpp"

#include <fmt/format.h>

#include <chrono>
#include <list>

#include "audit/whole_audit.hpp"
#include "base/hash.hpp"
#include "base/interrupt.hpp"
#include "base/names.hpp"
#include "base/text.hpp"
#include "campaign/records.hpp"
#include "campaign/worker.hpp"
#include "explain/explain.hpp"
#include "task/domain.hpp"

namespace clipcheck {
namespace {

constexpr double save_interval = 2;
constexpr double grace_seconds = 3;

/// A short campaign runs on for so long, if its subject is slow to start.
constexpr double longest_start = 30;

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Waits on each worker for a moment. Returns whether a new group of findings was recorded.
bool collect(std::list<Worker>& workers, Records& records) {
  bool news = false;
  for (Worker& worker : workers) {
    for (const Tally& tally : worker.collect()) news |= records.add(tally);
  }
  return news;
}

/// The baseline's cases, or else as many as the campaign has tried, up to a default audit's. They
/// do not add to its counts, but for one case of each kind that the fuzzer has missed.
void grade_generated(Records& records, const Subject& subject, const CampaignOptions& options) {
  Report& report = records.report;
  const Task& task = *report.task;
  const Report* baseline = options.baseline;
  const std::uint64_t most_recorded =
      FamilyGrades::most_cases * task.shape.families(report.contract).size();
  const Generation generation =
      baseline != nullptr ? Generation{std::min(baseline->cases.generated, most_recorded),
                                       baseline->cases.seed, baseline->cases.corpus}
                          : Generation{std::min(task.shape.default_count, report.tally.all_cases()),
                                       report.cases.seed, options.seeds};
  const auto source = [&] { return generated_source(task, report.contract, generation, {}); };
  const AuditOptions how{task, report.contract, options.jobs, report.both_oracles};
  Tally graded = audit_subject(source(), subject, how);
  try_left_out(graded, source, subject, how,
               baseline != nullptr ? &baseline->tally.case_grades : nullptr);
  for (const auto& [kind, finding] : graded.findings) {
    if (!report.tally.findings.contains(kind)) records.add_case(finding.first);
  }
  report.cases = {generation.seed, generation.count, generation.corpus};
  report.tally.case_grades = std::move(graded.case_grades);
}

}  // namespace

Report run_campaign(const Subject& subject, const Report& blank, const CampaignOptions& options) {
  const Contract& contract = blank.contract;
  const CampaignFolder folder(options.folder, *blank.task);
  Records records(folder, subject, blank);
  Report& report = records.report;
  report.fuzzing.coverage = subject.options().sanitize || find_builtin(subject.target()) != nullptr;
  for (const CorpusEntry& entry : built_in_corpus(*blank.task)) {
    if (options.seeds && is_case(blank.task->shape, entry.input, contract.type, contract.range))
      folder.add_input(entry.input);
  }

  std::list<Worker> workers;
  for (unsigned job = 0; job < options.jobs; ++job) {
    // A resumed campaign must not repeat its earlier runs.
    workers.emplace_back(
        subject, blank, folder.inputs(),
        hash_bytes(fmt::format("{} {} {}", blank.cases.seed, job, report.tally.judged())),
        options.count / options.jobs + (job < options.count % options.jobs ? 1 : 0));
  }
  const double earlier = report.fuzzing.seconds;
  const Stopwatch clock;
  const auto cases = [&] { return report.tally.judged() + report.tally.skipped; };
  const std::uint64_t before = cases();
  const auto all_ended = [&] {
    return std::all_of(workers.begin(), workers.end(),
                       [](const Worker& one) { return one.ended(); });
  };
  const auto goes_on = [&] {
    return !all_ended() &&
           clock.seconds() < options.seconds + (cases() == before ? longest_start : 0);
  };
  try {
    for (double saved_at = 0; goes_on();) {
      const bool news = collect(workers, records);
      report.fuzzing.seconds = earlier + clock.seconds();
      if ((news || clock.seconds() > saved_at + save_interval) && report.tally.judged() > 0) {
        folder.save(report, options.presentation);
        saved_at = clock.seconds();
      }
      if (report.tally.judged() > 0) options.progress(report, clock.seconds());
    }
  } catch (const Interrupted&) {
    clear_interrupt();  // A second Ctrl-C ends the run at once.
  }
  for (Worker& worker : workers) worker.ask_to_end();
  for (const Stopwatch grace; !all_ended() && grace.seconds() < grace_seconds;) {
    collect(workers, records);
  }
  workers.clear();
  if (report.tally.judged() > 0) folder.save(report, options.presentation);
  grade_generated(records, subject, options);
  records.polish();
  report.causes = explain(report.tally.evidence, subject, contract, options.jobs).causes;
  if (report.tally.judged() > 0) folder.save(report, options.presentation);
  return report;
}

std::string default_campaign_folder(const Report& blank) {
  const Contract& contract = blank.contract;
  std::string name = std::filesystem::path(blank.subject.name).filename().string().substr(0, 40);
  for (char& c : name) c = std::isalnum(static_cast<unsigned char>(c)) != 0 ? c : '-';
  std::string more = shell_line(flags_of(contract));
  if (blank.task != &default_task()) more += blank.task->name;
  const auto run = hash_bytes(fmt::format(
      "{} {} {} {} {}{}", blank.subject.name, name_of(contract.type), name_of(contract.rule),
      name_of(contract.range), contract.tolerance.value_or(-1), more));
  return fmt::format("clipcheck-campaigns/{}-{:06x}", name, run >> 40);
}

}  // namespace clipcheck
