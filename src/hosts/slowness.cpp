#include "hosts/slowness.hpp"

#include <chrono>

#include "task/domain.hpp"

namespace clipcheck {
namespace {

/// A first call that is quicker than this is well within even the shortest timeout.
constexpr double negligible_warm_up = 0.02;

/// Half of a case that runs out of time takes at least this share of that time, if time grows no
/// faster than the fourth power of size.
constexpr double share_of_a_half = 1.0 / 16;

/// The last reply, and the seconds that all took.
std::pair<Reply, double> timed_answer(Host& host, std::span<const Rows> cases) {
  const auto start = std::chrono::steady_clock::now();
  CrashBudget crash_budget{1, true};
  Reply reply = std::move(host.answer(cases, crash_budget).back());
  return {std::move(reply),
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()};
}

}  // namespace

double warm_up_of(Host& host, std::span<const Rows> cases) {
  double seconds = 0;
  for (const Rows& input : cases) {
    const auto [reply, first] = timed_answer(host, {&input, 1});
    seconds = std::max(seconds, first);
    if (reply.status == Reply::Status::skipped) continue;
    if (reply.status == Reply::Status::hung || seconds < negligible_warm_up) return 0;
    if (reply.status == Reply::Status::crashed && !reply.detail.starts_with("threw")) return 0;
    const double twice = timed_answer(host, std::array{input, input}).second;
    const double later = host.stays_alive() ? twice / 2 : std::max(twice - first, 0.0);
    return std::max(seconds - later, 0.0);
  }
  return 0;
}

class SlownessCheck::Watcher final : public Host {
 public:
  Watcher(SlownessCheck& slowness, std::unique_ptr<Host> host)
      : check_(slowness), host_(std::move(host)) {}

  std::vector<Reply> answer(std::span<const Rows> cases, CrashBudget& crash_budget) override {
    if (std::none_of(cases.begin(), cases.end(), is_large))
      return host_->answer(cases, crash_budget);
    std::vector<Reply> replies;
    while (replies.size() < cases.size() && crash_budget.points > 0) {
      const auto rest = cases.subspan(replies.size());
      const auto end = std::find_if(rest.begin(), rest.end(), [&](const Rows& input) {
        return input.values.size() >= check_.too_many_numbers_;
      });
      if (end == rest.begin()) {
        replies.push_back({Reply::Status::too_slow});
        continue;
      }
      CrashBudget one_failure{1, crash_budget.patient};
      bool is_excused = false;
      for (Reply& reply : host_->answer({rest.begin(), end}, one_failure)) {
        const Rows& input = cases[replies.size()];
        if (reply.status == Reply::Status::hung && is_large(input) && !check_.hangs_when_large_) {
          reply = second_look(input, std::move(reply));
          is_excused = reply.status != Reply::Status::hung;
        }
        replies.push_back(std::move(reply));
      }
      if (!is_excused) crash_budget.points -= 1 - one_failure.points;
    }
    return replies;
  }

 private:
  Reply second_look(const Rows& input, Reply reply) {
    // A subject that is known to hang was given less than the whole timeout.
    if (*check_.known_) reply = patient_answer(*host_, input);
    if (reply.status != Reply::Status::hung) return reply;
    if (is_slow_on_halves(input)) return {Reply::Status::too_slow};
    check_.hangs_when_large_ = true;
    *check_.known_ = true;
    return reply;
  }

  /// Of a case on which it has run out of time.
  bool is_slow_on_halves(const Rows& input) {
    constexpr int most_halves = 4;
    const Shape& shape = check_.task_.shape;
    const std::size_t size = input.values.size();
    int halves = 0;
    bool is_slow = false;
    for (const Rows& half : shape.steps(input)) {
      const double share = static_cast<double>(half.values.size()) / static_cast<double>(size);
      if (share < 0.45 || share > 0.8 || !shape.is_valid(half) ||
          !in_domain(shape, half, check_.contract_))
        continue;
      host_->make_ready();
      const auto [reply, seconds] = timed_answer(*host_, {&half, 1});
      if (reply.status == Reply::Status::hung) {
        is_slow = is_large(half) && is_slow_on_halves(half);
        break;
      }
      is_slow = seconds >= share_of_a_half * check_.timeout_ * patience_for(input);
      if (is_slow || ++halves == most_halves) break;
    }
    if (is_slow) check_.too_many_numbers_ = std::min(check_.too_many_numbers_.load(), size);
    return is_slow;
  }

  SlownessCheck& check_;
  std::unique_ptr<Host> host_;
};

std::unique_ptr<Host> SlownessCheck::watch(std::unique_ptr<Host> host) {
  return std::make_unique<Watcher>(*this, std::move(host));
}

}  // namespace clipcheck
