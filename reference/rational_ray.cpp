// Numbers are scaled to integers and a t is kept as a fraction, so nothing is ever reduced.
#include <climits>

#include "base/types.hpp"
#include "reference/rational.hpp"
#include "reference/ray_truth.hpp"

namespace clipcheck {
namespace {

/// The denominator is positive.
struct RayFraction {
  Integer above, below;

  [[nodiscard]] int compare(const RayFraction& other) const {
    return (above * other.below).compare(other.above * below);
  }
};

class WholeRay {
 public:
  WholeRay(const RayView& c, Type type) : c_(c), type_(type) {
    for (const auto numbers : {c.ray, c.box}) {
      for (const double v : numbers) {
        if (v != 0) exponent_ = std::min(exponent_, std::ilogb(v) - 52);
      }
    }
    for (std::size_t k = 0; k < c.axes(); ++k) {
      origin_[k] = whole(c.origin(k));
      run_[k] = whole(c.second(k));
      if (c.extent == Extent::segment) run_[k] -= origin_[k];
    }
  }

  /// Where a moving axis reaches that coordinate.
  [[nodiscard]] RayFraction reaching(std::size_t k, double bound) const {
    const Integer gap = whole(bound) - origin_[k];
    return rises(k) ? RayFraction{gap, run_[k]} : RayFraction{-gap, -run_[k]};
  }

  [[nodiscard]] bool rises(std::size_t k) const { return run_[k] > 0; }

  [[nodiscard]] Stop stop(const RayFraction& t) const {
    const double most = magnitudes(type_).greatest;
    Stop found{std::clamp(round_quotient(t.above, t.below, 0, type_), -most, most)};
    for (std::size_t k = 0; k < c_.axes(); ++k) {
      found.point[k] =
          !c_.moves(k) || t.above == 0
              ? c_.origin(k)
              : round_quotient(origin_[k] * t.below + t.above * run_[k], t.below, exponent_, type_);
    }
    return found;
  }

 private:
  [[nodiscard]] Integer whole(double v) const {
    if (v == 0) return 0;
    const int place = std::ilogb(v) - 52;
    return Integer(static_cast<std::int64_t>(std::ldexp(v, -place))) << (place - exponent_);
  }

  const RayView& c_;
  Type type_;
  int exponent_ = INT_MAX / 2;
  std::array<Integer, 3> origin_, run_;
};

}  // namespace

RayTruth rational_ray(const RayView& c, Type type) {
  RayTruth truth{.starts_inside = c.extent != Extent::line};
  bool in_face = false;
  for (std::size_t k = 0; k < c.axes(); ++k) {
    const bool between = c.low(k) <= c.origin(k) && c.origin(k) <= c.high(k);
    truth.starts_inside &= between;
    if (c.moves(k)) continue;
    if (!between) return {};
    in_face |= c.origin(k) == c.low(k) || c.origin(k) == c.high(k);
    truth.on_max_side |= c.origin(k) == c.high(k);
  }
  const WholeRay line(c, type);
  std::optional<RayFraction> entry, exit;
  std::array<RayFraction, 3> at_max;
  for (std::size_t k = 0; k < c.axes(); ++k) {
    if (!c.moves(k)) continue;
    RayFraction near = line.reaching(k, c.low(k));
    RayFraction far = at_max[k] = line.reaching(k, c.high(k));
    if (!line.rises(k)) std::swap(near, far);
    if (!entry || near.compare(*entry) > 0) entry = std::move(near);
    if (!exit || far.compare(*exit) < 0) exit = std::move(far);
  }
  const RayFraction zero{0, 1}, one{1, 1};
  const RayFraction& first =
      entry && (c.extent == Extent::line || entry->above > 0) ? *entry : zero;
  truth.leaves = exit && (c.extent != Extent::segment || exit->above <= exit->below);
  const RayFraction& last = truth.leaves ? *exit : one;
  const int order = first.compare(last);
  if (order > 0) return {};

  const bool is_point = order == 0 || !entry;
  truth.contact = order != 0 && !in_face ? Contact::inside
                  : is_point             ? Contact::touch
                                         : Contact::along;
  for (std::size_t k = 0; k < c.axes() && order == 0; ++k)
    truth.on_max_side |= c.moves(k) && at_max[k].compare(first) == 0;
  truth.first = line.stop(first);
  truth.last = line.stop(last);
  if (truth.starts_inside) truth.entry = entry ? line.stop(*entry) : truth.first;
  return truth;
}

}  // namespace clipcheck
