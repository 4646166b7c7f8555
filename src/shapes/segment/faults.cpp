#include "shapes/segment/faults.hpp"

#include <cmath>

#include "reference/half_planes.hpp"
#include "reference/rational.hpp"
#include "shapes/plane/distance.hpp"

namespace clipcheck {
namespace {

constexpr int tolerance_in_units = 16;
constexpr int integer_tolerance = 2;

double largest_magnitude(const Segment<double>& s) {
  return std::max(std::max(std::fabs(s.a.x), std::fabs(s.a.y)),
                  std::max(std::fabs(s.b.x), std::fabs(s.b.y)));
}

template <class T>
T error_unit(const Case& c, Type type) {
  if (type == Type::i32) return T(1);
  // A product, because a subnormal operand is slow on x87.
  const T least = T(0x1p-149) * (type == Type::f64 ? T(0x1p-925) : T(1));
  return T(type == Type::f64 ? 0x1p-52 : 0x1p-23) * T(largest_magnitude(c.segment)) + least;
}

template <class T>
T tolerance(const T& unit, const Contract& contract) {
  if (contract.tolerance) return T(*contract.tolerance);
  return contract.type == Type::i32 ? T(integer_tolerance) : T(tolerance_in_units) * unit;
}

/// The window with `inward(bound, direction)` applied along each axis on which the segment moves.
/// Nothing if that leaves it empty.
template <class T, class Inward>
std::optional<Window<T>> shrunk_window(const Case& c, const Inward& inward) {
  auto w = convert<T>(c.window);
  if (c.segment.a.x != c.segment.b.x) w = {inward(w.xmin, 1), w.ymin, inward(w.xmax, -1), w.ymax};
  if (c.segment.a.y != c.segment.b.y) w = {w.xmin, inward(w.ymin, 1), w.xmax, inward(w.ymax, -1)};
  if (w.xmin > w.xmax || w.ymin > w.ymax) return std::nullopt;
  return w;
}

/// Whether the core is surely near the answer. The clip to a window shrunk by at most 0.75τ
/// contains the core, and distance to the answer is convex, so its ends speak for the core's.
bool covers_core(const Case& c, const Answer& answer, Extended tau, Extended slack) {
  const auto window = shrunk_window<double>(c, [tau](double bound, int direction) {
    const auto moved = static_cast<double>(bound + direction * tau / 2);
    return absolute(Extended{moved} - bound) <= 0.75L * tau ? moved : bound;
  });
  if (!window) return true;
  const Truth outer = rational_oracle({c.segment, *window}, Type::f64);
  if (outer.contact == Contact::none) return true;
  return answer && farther_end(outer.precise, convert<Extended>(*answer)) + slack < tau;
}

}  // namespace

Faults exact_faults(const Case& c, const Answer& answer, const Contract& contract) {
  const auto tau = tolerance(error_unit<Rational>(c, contract.type), contract);
  const auto segment = convert<Rational>(c.segment);
  const auto window = shrunk_window<Rational>(
      c, [&tau](const Rational& bound, int direction) { return bound + direction * tau; });
  const auto core = window ? half_planes::clip(segment, *window) : std::nullopt;
  if (!answer) return {.misses_core = core.has_value()};
  const auto piece = convert<Rational>(*answer);
  return {.strays = farther_end(piece, segment) > tau ||
                    farther_end(piece, convert<Rational>(c.window)) > tau,
          .misses_core = core && farther_end(*core, piece) > tau,
          .backward = backward_run(piece, segment) > 2 * tau};
}

Measurement measure(const Case& c, const Truth& truth, const Answer& answer,
                    const Contract& contract) {
  const bool meets = truth.contact != Contact::none;
  if (!answer && !meets) return {};
  if (answer == c.segment && contains(c.window, answer->a) && contains(c.window, answer->b)) {
    return {};
  }
  Measurement result;
  Errors& errors = result.errors;
  errors.unit = error_unit<Extended>(c, contract.type);
  const auto tau = tolerance(errors.unit, contract);
  // Every quantity below is a few Extended operations on numbers no larger than these, each with a
  // relative error of 2^-64; `truth.precise` has 2^-61.
  const Extended slack =
      0x1p-57L * (tau + largest_magnitude(c.segment) + (answer ? largest_magnitude(*answer) : 0));
  bool doubt = false;
  const auto exceeds = [&](Extended value, Extended limit) {
    doubt |= absolute(value - limit) <= slack;
    return value > limit;
  };
  if (answer) {
    const auto piece = convert<Extended>(*answer);
    const auto segment = convert<Extended>(c.segment);
    errors.to_segment = farther_end(piece, segment);
    if (meets) {
      errors.to_end =
          std::max(distance(piece.a, truth.precise.a), distance(piece.b, truth.precise.b));
      // Within τ of both exact ends, it is within τ of the segment, the window and the core.
      if (errors.to_end + slack < tau) return result;
    }
    const Extended to_window = farther_end(piece, convert<Extended>(c.window));
    result.faults.strays = exceeds(std::max(errors.to_segment, to_window), tau);
    result.faults.backward = exceeds(backward_run(piece, segment), 2 * tau);
  }
  if (doubt || (meets && !covers_core(c, answer, tau, slack))) {
    result.faults = exact_faults(c, answer, contract);
  }
  return result;
}

}  // namespace clipcheck
