#include "shapes/segment/judge.hpp"

#include <cmath>

namespace clipcheck {
namespace {

/// Whether the rule counts the point as part of the window, whatever the rest of the segment does.
bool belongs(const Point<double>& p, const Window<double>& w, Rule rule) {
  if (!contains(w, p)) return false;
  if (rule == Rule::closed) return true;
  if (p.x == w.xmax || p.y == w.ymax) return false;
  return rule == Rule::half_open || (p.x != w.xmin && p.y != w.ymin);
}

/// Whether comparisons of the inputs alone show a contact with the border.
bool contact_is_plain(const Case& c) {
  const auto& [a, b] = c.segment;
  return a.x == b.x || a.y == b.y || contains(c.window, a) || contains(c.window, b);
}

std::optional<Kind> classify(const Case& c, const Truth& truth, const Answer& answer,
                             const Faults& faults, Rule rule) {
  const bool visible = is_visible(truth, rule);
  if (!answer) {
    if (!visible) return std::nullopt;
    const bool has_end =
        belongs(c.segment.a, c.window, rule) || belongs(c.segment.b, c.window, rule);
    return faults.misses_core || has_end ? Kind::lost : Kind::decision;
  }
  const bool dropped = !visible && truth.contact != Contact::none;
  if (faults.strays || (dropped && contact_is_plain(c))) return Kind::phantom;
  if (faults.misses_core) return Kind::lost;
  if (faults.backward) return Kind::reversed;
  if (!contains(c.window, answer->a) || !contains(c.window, answer->b)) return Kind::outside;
  if (!visible) return Kind::decision;
  if (*answer != truth.rounded) return Kind::misrounded;
  return std::nullopt;
}

}  // namespace

Verdict judge(const Case& c, const Truth& truth, const Answer& answer, const Contract& contract) {
  if (answer) {
    for (const double v : coordinates(*answer)) {
      if (!std::isfinite(v)) return failure_verdict(Kind::non_finite);
    }
  }
  const auto [faults, errors] = measure(c, truth, answer, contract);
  Verdict verdict{classify(c, truth, answer, faults, contract.rule), {}, errors};
  const bool rule_matters = truth.contact == Contact::touch || truth.contact == Contact::along ||
                            (truth.contact == Contact::inside && !answer);
  for (std::size_t i = 0; i < verdict.by_rule.size(); ++i) {
    verdict.by_rule[i] =
        rule_matters ? classify(c, truth, answer, faults, static_cast<Rule>(i)) : verdict.kind;
  }
  return verdict;
}

}  // namespace clipcheck
