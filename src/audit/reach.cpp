#include "audit/reach.hpp"

namespace clipcheck {

class Reach::Watcher final : public Host {
 public:
  explicit Watcher(Reach& reach) : reach_(reach) {}

  std::vector<Reply> answer(std::span<const Rows> cases, Allowance& allowance) override {
    const int points = allowance.points;
    std::vector<Reply> replies = plain_->answer(cases, allowance);
    if (allowance.points == points && !is_complete()) trace(cases);
    return replies;
  }

 private:
  bool is_complete() {
    const std::lock_guard lock(reach_.mutex_);
    return reach_.waiting_.empty();
  }

  void trace(std::span<const Rows> cases) {
    Allowance allowance;
    const std::vector<Reply> replies = traced_->answer(cases, allowance);
    const SiteLines& sites = reach_.subject_.tracing()->sites;
    const std::lock_guard lock(reach_.mutex_);
    for (const Reply& reply : replies) {
      for (const std::uint32_t step : reply.sites) {
        const std::uint32_t site = end_of(step);
        if (site >= sites.size() || reach_.reached_[site]) continue;
        reach_.reached_[site] = true;
        for (const SourceLine& line : sites[site]) reach_.waiting_.erase(line);
      }
    }
  }

  Reach& reach_;
  std::unique_ptr<Host> plain_ = reach_.subject_.start();
  std::unique_ptr<Host> traced_ = reach_.subject_.start_traced(Tracing::Steps::new_ones);
};

Reach::Reach(const Subject& subject)
    : subject_(subject), reached_(subject.tracing()->sites.size()) {
  const Tracing& tracing = *subject.tracing();
  for (const auto& lines : tracing.sites) {
    for (const SourceLine& line : lines) {
      if (std::count(tracing.files.begin(), tracing.files.end(), line.file) != 0)
        waiting_.insert(line);
    }
  }
}

std::unique_ptr<Host> Reach::start() { return std::make_unique<Watcher>(*this); }

}  // namespace clipcheck
