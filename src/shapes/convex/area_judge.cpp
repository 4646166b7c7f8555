#include "base/types.hpp"
#include "shapes/convex/boxes.hpp"
#include "shapes/convex/judge.hpp"
#include "shapes/convex/traits.hpp"
#include "task/tolerance.hpp"

namespace clipcheck::convex {
namespace {

/// τ times the sum of the perimeters. To turn degrees into radians errs in proportion to the angle,
/// so τ grows with an angle of more than two turns.
Extended slack_of_area(const TurnedBox& a, const TurnedBox& b, const Contract& contract) {
  const double turns = std::max(std::fabs(a.angle), std::fabs(b.angle)) / 360;
  const double magnitude = std::max(a.magnitude(), b.magnitude());
  const Extended perimeters = 2 * (Extended(a.width) + a.height + b.width + b.height);
  const bool in_degrees = contract.convex.angle == AngleUnit::degrees;
  // --epsilon may be meant for a cross product, which is a distance times a side.
  const double shortest = std::min({a.width, a.height, b.width, b.height});
  const Extended of_product =
      shortest > 0 ? Extended(contract.conventions.epsilon) / shortest : Extended(0);
  return std::max(tolerance<Extended>(magnitude, contract), of_product) *
         std::max(in_degrees ? turns / 2 : 0, 1.0) * perimeters;
}

}  // namespace

Interval<double> passing_range(const Setting& setting, const Rows& input, const BoxesTruth& truth,
                               const Contract& contract) {
  const TurnedBox a(input[0]);
  const TurnedBox b(input[1]);
  const Extended slack = slack_of_area(a, b, contract);
  const Extended both = a.area() + b.area();
  const Enclosure& exact = asked_of(setting, truth);
  if (setting.problem == Problem::iou && contract.conventions.epsilon > 0 &&
      truth.area + slack >= both)
    return {-DBL_MAX, DBL_MAX};  // The union may come out as 0.
  const auto answer_for = [&](const Extended& area) -> double {
    if (setting.problem == Problem::overlap) return saturated(area);
    // Between boxes as thin as τ, the bound on the area says little of the ratio.
    return both == 0 ? 0 : 3 * area > 2 * both ? 2 : saturated(area / (both - area));
  };
  return {std::min(answer_for(truth.area - slack), exact.least),
          std::max(answer_for(truth.area + slack), exact.most)};
}

Verdict judge_area(const Setting& setting, const Rows& input, const Rows* answer,
                   const Contract& contract) {
  const BoxesTruth truth = rational_boxes(boxes_of(setting, input), contract.type);
  const Enclosure& exact = asked_of(setting, truth);
  Verdict verdict{.expected = {Row(&exact.value, 1)}, .traits = traits_of(setting, input, truth)};
  if (answer == nullptr) return verdict;

  const double given = answer->empty() ? 0 : answer->values[0];
  if (exact.holds(given)) return verdict;
  const auto [least, most] = passing_range(setting, input, truth, contract);
  const TurnedBox a(input[0]);
  const TurnedBox b(input[1]);
  const bool is_ratio = setting.problem == Problem::iou;
  if (given < least || given > most) {
    verdict.find(given < least ? Kind::lost : Kind::phantom);
    const Extended error = fabs(Extended(given) - exact.value);
    const Extended scale = is_ratio ? Extended(1) : std::min(a.area(), b.area());
    // A thousand times the tolerance of a float is no hairline, if it is an eighth of a box.
    const Extended tau = std::min<Extended>((Extended(most) - least) / 2, scale / 1e6);
    verdict.harm = {{a.x, a.y}, saturated(error), severity_of(error, scale, tau, contract.type)};
  } else {
    verdict.find(given < 0 || (is_ratio && given > 1) ? Kind::outside
                 : (given == 0) != (exact.value == 0) ? Kind::decision
                                                      : Kind::misrounded);
  }
  return verdict;
}

}  // namespace clipcheck::convex
