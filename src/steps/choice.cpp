#include "steps/choice.hpp"

#include <algorithm>
#include <cmath>
#include <compare>
#include <map>
#include <span>

#include "task/kinds.hpp"

namespace clipcheck {
namespace {

using Events = std::vector<Event>;
using Sort = Event::Sort;
using Why = Step::Why;

constexpr std::size_t most_steps = 5;
constexpr std::size_t most_last_steps = 3;

Events all_comparisons(const Trace& trace) {
  Events found;
  std::copy_if(trace.events.begin(), trace.events.end(), std::back_inserter(found),
               [](const Event& event) { return event.sort == Sort::comparison; });
  return found;
}

bool go_alike(const Event& a, const Event& b) { return a.place == b.place && a.way == b.way; }

std::partial_ordering order_in(const Event& event) {
  return event.values.size() < 2 ? std::partial_ordering::unordered
                                 : event.values[0].value <=> event.values[1].value;
}

/// How far apart its operands are. NaN is nearest of all.
double gap_in(const Event& event) {
  const double gap =
      event.values.size() < 2 ? HUGE_VAL : event.values[0].value - event.values[1].value;
  return std::is_eq(order_in(event)) ? 0 : std::isnan(gap) ? -1 : std::fabs(gap);
}

/// The first comparison that goes the other way. Where the runs part at a test of a flag, it is the
/// last one before that whose operands are in another order.
std::optional<Step> parting_step(const Events& witness, const Events& near) {
  auto [own, other] =
      std::mismatch(witness.begin(), witness.end(), near.begin(), near.end(), go_alike);
  if (own == witness.end() && other == near.end()) return std::nullopt;
  if (own != witness.end() && other != near.end() && own->place == other->place && !own->is_minor)
    return Step{Why::parts, *own, other->values};
  while (own != witness.begin()) {
    --own;
    --other;
    if (!own->is_minor && order_in(*own) != order_in(*other))
      return Step{Why::parts, *own, other->values};
  }
  return std::nullopt;
}

/// The last period of the second half of the events. Empty if they do not repeat.
std::span<const Event> last_period(const Events& events) {
  const auto half = std::span(events).last(events.size() / 2);
  for (std::size_t period = 1; 2 * period <= half.size(); ++period) {
    if (std::equal(half.begin() + static_cast<std::ptrdiff_t>(period), half.end(), half.begin(),
                   go_alike))
      return half.last(period);
  }
  return {};
}

/// The comparisons that go now one way and now the other, each where it comes nearest to a tie
/// without being one. If none does, the loop is stuck, and those nearest to a tie are shown.
std::vector<Step> cycle_steps(std::span<const Event> period) {
  std::map<std::uint64_t, std::vector<const Event*>> by_place;
  const bool has_major =
      std::any_of(period.begin(), period.end(), [](const Event& e) { return !e.is_minor; });
  for (const Event& event : period) {
    if (!event.is_minor || !has_major) by_place[event.place].push_back(&event);
  }
  std::vector<const Event*> turning;
  std::vector<const Event*> steady;
  for (const auto& [place, events] : by_place) {
    const bool turns =
        std::any_of(events.begin(), events.end(),
                    [first = events[0]](const Event* e) { return e->way != first->way; });
    const auto distance = [turns](const Event* e) {
      return std::pair(turns && gap_in(*e) == 0, gap_in(*e));
    };
    (turns ? turning : steady)
        .push_back(*std::min_element(events.begin(), events.end(),
                                     [&](auto* a, auto* b) { return distance(a) < distance(b); }));
  }
  std::vector<const Event*>& shown = turning.empty() ? steady : turning;
  std::stable_sort(shown.begin(), shown.end(),
                   [](auto* a, auto* b) { return gap_in(*a) < gap_in(*b); });
  shown.resize(std::min(shown.size(), most_last_steps));
  std::sort(shown.begin(), shown.end());
  std::vector<Step> steps;
  steps.reserve(shown.size());
  for (const Event* event : shown) steps.push_back({Why::cycle, *event});
  return steps;
}

/// Many clippers divide by zero on purpose, so that is shown only if it leads to a NaN or to no
/// answer.
std::vector<Step> arithmetic_steps(Kind kind, const Events& events) {
  const auto first = [&](Sort sort) {
    return std::find_if(events.begin(), events.end(),
                        [=](const Event& e) { return e.sort == sort; });
  };
  const auto overflow = first(Sort::overflow);
  const auto infinity = first(Sort::infinity);
  const auto nan = first(Sort::nan);
  std::vector<Step> steps;
  if (overflow != events.end()) steps.push_back({Why::overflow, *overflow});
  if (infinity < nan && (nan != events.end() || is_breakdown(kind) || infinity->operation != "/"))
    steps.push_back({Why::non_finite, *infinity});
  if (nan != events.end()) steps.push_back({Why::non_finite, *nan});
  return steps;
}

/// Each place once, and none from before the step at which the runs part.
void add_last_steps(std::vector<Step>& steps, const Events& events) {
  const std::size_t before = steps.size();
  const std::size_t most = std::min(most_steps, before + most_last_steps);
  for (auto event = events.rbegin(); event != events.rend() && steps.size() < most; ++event) {
    const auto repeats = [&](const Step& step) {
      const bool has_same_values =
          step.event.line == event->line && step.event.values == event->values;
      return has_same_values || (step.why == Why::last && step.event.place == event->place);
    };
    const auto twin = std::find_if(steps.begin(), steps.end(), repeats);
    if (twin != steps.end() && twin->why == Why::parts) break;
    if (twin == steps.end() && !event->is_minor)
      steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(before), {Why::last, *event});
  }
}

}  // namespace

std::vector<Step> steps_of(Kind kind, const Trace& witness, const Trace& near) {
  const Events comparisons = all_comparisons(witness);
  std::vector<Step> steps = arithmetic_steps(kind, witness.events);
  std::vector<Step> cycle;
  if (kind == Kind::hang && witness.is_cut) cycle = cycle_steps(last_period(comparisons));
  if (!cycle.empty()) {
    steps.insert(steps.end(), cycle.begin(), cycle.end());
  } else if (const auto parts = parting_step(comparisons, all_comparisons(near))) {
    steps.push_back(*parts);
  }
  if (!witness.is_cut) add_last_steps(steps, comparisons);
  steps.resize(std::min(steps.size(), most_steps));
  return steps;
}

std::vector<Event> comparisons_in(const Trace& trace) {
  Events events = all_comparisons(trace);
  const std::size_t period = trace.is_cut ? last_period(events).size() : 0;
  while (period > 0 && events.size() > 2 * period &&
         go_alike(events[events.size() - 1 - period], events[events.size() - 1 - 2 * period]))
    events.pop_back();
  return events;
}

}  // namespace clipcheck
