#include "audit/reach.hpp"

#include "base/error.hpp"

namespace clipcheck {

class Reach::Watcher final : public Host {
 public:
  explicit Watcher(Reach& reach) : reach_(reach) {}

  std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& crash_budget) override {
    const int points = crash_budget.points;
    std::vector<Reply> replies = plain_->answer(cases, crash_budget);
    try {
      if (crash_budget.points == points && !is_complete()) trace(cases);
    } catch (const RunError&) {
      const std::lock_guard lock(reach_.mutex_);
      reach_.waiting_.clear();  // The verdict does not depend on the traced build.
    }
    return replies;
  }

 private:
  bool is_complete() {
    const std::lock_guard lock(reach_.mutex_);
    return reach_.waiting_.empty();
  }

  void trace(std::span<const Rows> cases) {
    CrashBudget crash_budget;
    const std::vector<Reply> replies = traced_->answer(cases, crash_budget);
    const std::lock_guard lock(reach_.mutex_);
    if (crash_budget.points < CrashBudget::standard) reach_.waiting_.clear();
    for (const Reply& reply : replies) {
      for (const std::uint32_t site : reply.sites) {
        reach_.entered_.insert(reach_.tracing_.sites[site].entry);
        for (const SourceLine& line : reach_.tracing_.sites[site].lines)
          reach_.waiting_.erase(line);
      }
    }
  }

  Reach& reach_;
  std::unique_ptr<Host> plain_ = reach_.subject_.start();
  std::unique_ptr<Host> traced_ = reach_.tracing_.start_watching();
};

Reach::Reach(const Subject& subject) : subject_(subject), tracing_(*subject.tracing()) {
  for (const Site& site : tracing_.sites) {
    for (const SourceLine& line : site.lines) {
      if (tracing_.compiled.contains(line.file)) waiting_.insert(line);
    }
  }
}

std::unique_ptr<Host> Reach::start() { return std::make_unique<Watcher>(*this); }

std::vector<SourceLine> Reach::unreached() const {
  std::set<SourceLine> lines;
  for (const Site& site : tracing_.sites) {
    for (const SourceLine& line : site.lines) {
      if (waiting_.contains(line) &&
          (entered_.contains(site.entry) || line.file == subject_.glue()))
        lines.insert(line);
    }
  }
  return {lines.begin(), lines.end()};
}

}  // namespace clipcheck
