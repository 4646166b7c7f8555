#include "shapes/segment/faults.hpp"

#include <cmath>

#include "shapes/plane/bracket.hpp"
#include "shapes/plane/core.hpp"
#include "shapes/plane/hits.hpp"

namespace clipcheck {
namespace {

/// A side of the window matters only where the segment comes near it.
Bracket bracket_of(const Case& c, const Contract& contract, double answer_magnitude = 0) {
  const double magnitude = largest_magnitude(c.segment);
  return {magnitude, std::max(magnitude, answer_magnitude), contract};
}

template <class T>
Faults faults_at(const Case& c, const std::optional<Segment<T>>& answer, const T& tau) {
  const auto segment = convert<T>(c.segment);
  const auto window = convert<T>(c.window);
  const Core<T> core = core_of(segment, window, tau);
  if (!answer) return {.misses_core = core.needs_answer};
  return {.strays = farther_end(*answer, segment) > tau || farther_end(*answer, window) > tau,
          .misses_core = core.piece && farther_end(*core.piece, *answer) > tau,
          .backward = backward_run(*answer, segment) > 2 * tau};
}

/// `answer_in(T{})` is the answer over the scalar T.
template <class AnswerIn>
Measurement measure_any(const Case& c, const Truth& truth, const AnswerIn& answer_in,
                        const Bracket& bracket) {
  Measurement result;
  Errors& errors = result.errors;
  errors.unit = error_unit<Extended>(bracket.shape_magnitude, bracket.contract.type);
  if (const std::optional<Segment<Extended>> piece = answer_in(Extended{})) {
    errors.to_segment = farther_end(*piece, convert<Extended>(c.segment));
    if (truth.contact != Contact::none) {
      errors.to_end =
          std::max(distance(piece->a, truth.precise.a), distance(piece->b, truth.precise.b));
      // Within τ of both exact ends, it is within τ of the segment, the window and the core.
      if (errors.to_end + bracket.slack() < bracket.tau()) return result;
    }
  }
  result.faults =
      bracket.decide([&](const auto& tau) { return faults_at(c, answer_in(tau), tau); });
  return result;
}

}  // namespace

Faults exact_faults(const Case& c, const std::optional<Segment<Rational>>& answer,
                    const Contract& contract) {
  return faults_at(c, answer, bracket_of(c, contract).exact_tau());
}

Measurement measure(const Case& c, const Truth& truth, const Answer& answer,
                    const Contract& contract) {
  if (!answer && truth.contact == Contact::none) return {};
  if (answer == c.segment && contains(c.window, answer->a) && contains(c.window, answer->b)) {
    return {};
  }
  const auto answer_in = [&]<class T>(const T&) {
    return answer ? std::optional(convert<T>(*answer)) : std::nullopt;
  };
  return measure_any(c, truth, answer_in,
                     bracket_of(c, contract, answer ? largest_magnitude(*answer) : 0));
}

Measurement measure(const Case& c, const Truth& truth, const Interval<double>& answer,
                    const Contract& contract) {
  const auto answer_in = [&]<class T>(const T&) {
    const auto s = convert<T>(c.segment);
    return std::optional(Segment<T>{point_at(s, T(answer.enter)), point_at(s, T(answer.leave))});
  };
  const Extended reach = std::max(std::fabs(answer.enter), std::fabs(answer.leave));
  return measure_any(c, truth, answer_in,
                     bracket_of(c, contract, saturated(reach * largest_magnitude(c.segment))));
}

bool is_far_miss(const Case& c, const Contract& contract) {
  return bracket_of(c, contract).decide([&]<class T>(const T& tau) {
    return !part_in(convert<T>(c.segment), grown<T>(convert<T>(c.window), 2 * tau));
  });
}

std::optional<AllowedContact> least_allowance(const Case& c, const Truth& truth,
                                              const Contract& contract) {
  const Bracket bracket = bracket_of(c, contract);
  if (is_more_than_a_touch(c.segment, c.window, bracket)) return AllowedContact::border;
  if (truth.contact == Contact::touch) return AllowedContact::touch;
  const Extended length = distance(truth.precise.a, truth.precise.b);
  if (absolute(length - bracket.tau()) > bracket.slack()
          ? length < bracket.tau()
          : is_short(convert<Rational>(c.segment), convert<Rational>(c.window),
                     bracket.exact_tau())) {
    return AllowedContact::touch;
  }
  if (truth.contact == Contact::along || bracket.decide([&]<class T>(const T& tau) {
        return keeps_to_border(convert<T>(c.segment), convert<T>(c.window), tau);
      })) {
    return AllowedContact::border;
  }
  return std::nullopt;
}

}  // namespace clipcheck
