#include "steps/patterns.hpp"

#include "base/types.hpp"
#include "task/tolerance.hpp"

namespace clipcheck {
namespace {

bool is_tie(const Event& event) {
  return event.values.size() == 2 && event.values[0] == event.values[1];
}

/// Whether the number at that place is both a point's coordinate and a bound of the window.
bool is_on_border(const Rows& input, std::size_t place, std::size_t axes) {
  const auto has_it = [&](Row numbers) {
    for (std::size_t i = place % axes; i < numbers.size(); i += axes) {
      if (numbers[i] == input.values[place]) return true;
    }
    return false;
  };
  return has_it(input.before_window()) && has_it(input.window());
}

/// Whether the near pass is the witness with a point moved off the border by an ulp.
bool is_nudged_off_border(const Symptoms& s, const Shape& shape, const Contract& contract) {
  if (s.near_pass == nullptr || s.near_pass->ends != s.witness.ends) return false;
  for (std::size_t i = 0; i < s.witness.values.size(); ++i) {
    for (const int way : {1, -1}) {
      Rows nudged = s.witness;
      nudged.values[i] = step(nudged.values[i], way, contract.type, contract.range);
      if (nudged == *s.near_pass) return is_on_border(s.witness, i, shape.dimensions);
    }
  }
  return false;
}

/// A test such as `ring.length < 4` that holds.
bool finds_too_few(const Event& event) {
  const std::vector<double>& v = event.values;
  return v.size() == 2 && (v[1] == 3 || v[1] == 4) && v[0] >= 0 && v[0] < v[1] &&
         v[0] == std::trunc(v[0]) && event.line.text.find("len") != std::string::npos;
}

}  // namespace

bool has_point_on_border(const Rows& input, const Shape& shape) {
  for (std::size_t i = input.before_window().size(); i < input.values.size(); ++i) {
    if (is_on_border(input, i, shape.dimensions)) return true;
  }
  return false;
}

std::optional<Pattern> pattern_of(const Symptoms& s, const Shape& shape, const Contract& contract) {
  using Sort = Event::Sort;
  const auto some = [&](Step::Why why, const auto& holds) {
    return std::any_of(s.steps.begin(), s.steps.end(),
                       [&](const Step& one) { return one.why == why && holds(one.event); });
  };
  const auto is_too_large = [](const Event& e) {
    return e.sort == Sort::overflow || (e.sort == Sort::infinity && e.operation != "/");
  };
  const auto is_undefined = [](const Event& e) {
    return e.sort == Sort::nan && (e.operation == "*" || e.operation == "/");
  };
  const auto is_a_hair_off =
      [tau = tolerance<double>(largest_magnitude(s.witness.all()), contract)](const Event& e) {
        return e.values.size() == 2 && !is_tie(e) && std::fabs(e.values[0] - e.values[1]) <= tau;
      };
  const auto is_at_bound = [window = s.witness.window()](const Event& e) {
    return is_tie(e) && std::count(window.begin(), window.end(), e.values[0]) != 0;
  };
  using enum Step::Why;
  if (some(overflow, is_too_large) || some(non_finite, is_too_large)) return Pattern::overflow;
  if (some(non_finite, is_undefined) && !s.near_pass_has_nan) return Pattern::zero_times_infinity;
  if (some(cycle, is_a_hair_off)) return Pattern::corner_hang;
  if (s.kind == Kind::crash && shape.is_region &&
      (some(last, finds_too_few) || some(parts, finds_too_few)))
    return Pattern::short_ring;
  if (some(cycle, is_at_bound) ||
      (s.needs_border && some(parts, is_tie) && is_nudged_off_border(s, shape, contract)))
    return Pattern::border_vertex;
  return std::nullopt;
}

}  // namespace clipcheck
