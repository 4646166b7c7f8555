// A ray and a box in Extended numbers, for what the judge decides only to within τ.
#pragma once

#include "reference/ray_truth.hpp"
#include "task/rows.hpp"

namespace clipcheck {

inline RayView view_of(const Rows& input, Extent extent) { return {input[0], input[1], extent}; }

/// A closed range of t.
struct Passage {
  static constexpr double endless = std::numeric_limits<double>::infinity();
  Extended from = -endless, to = endless;

  [[nodiscard]] bool is_empty() const { return from > to; }
  friend Passage operator&(const Passage& a, const Passage& b) {
    return {std::max(a.from, b.from), std::min(a.to, b.to)};
  }
};

class RayCourse {
 public:
  using Vector = std::array<Extended, 3>;

  explicit RayCourse(const RayView& view) : c(view) {
    for (std::size_t k = 0; k < c.axes(); ++k) {
      run[k] = Extended(c.second(k)) - (c.extent == Extent::segment ? c.origin(k) : 0);
      speed = std::max<Extended>(speed, fabs(run[k]));
    }
  }

  /// The t that count. `backward` takes in all that lies behind the origin.
  [[nodiscard]] Passage extent(bool backward = false) const {
    return {backward || c.extent == Extent::line ? -Passage::endless : 0,
            c.extent == Extent::segment ? 1 : Passage::endless};
  }

  /// Where the line lies within `margin` of the two coordinates, or that far inside them.
  [[nodiscard]] Passage between(std::size_t k, double low, double high, Extended margin) const {
    const Extended below = (Extended(low) - c.origin(k)) - margin;
    const Extended above = (Extended(high) - c.origin(k)) + margin;
    if (below > above || (run[k] == 0 && (below > 0 || above < 0)))
      return {Passage::endless, -Passage::endless};
    if (run[k] == 0) return {};
    return run[k] > 0 ? Passage{below / run[k], above / run[k]}
                      : Passage{above / run[k], below / run[k]};
  }

  [[nodiscard]] Passage slab(std::size_t k, Extended margin) const {
    return between(k, c.low(k), c.high(k), margin);
  }

  /// In the box grown by `margin`.
  [[nodiscard]] Passage within(Extended margin) const {
    Passage all;
    for (std::size_t k = 0; k < c.axes(); ++k) all = all & slab(k, margin);
    return all;
  }

  /// In the box shrunk by `tau`, but for one axis. It is not shrunk along an axis on which the
  /// line stands still, since nothing is rounded there.
  [[nodiscard]] Passage core(Extended tau, std::size_t but = 3) const {
    Passage all;
    for (std::size_t k = 0; k < c.axes(); ++k) {
      if (k != but) all = all & slab(k, run[k] == 0 ? Extended(0) : -tau);
    }
    return all;
  }

  /// Whether it goes through some face, from τ before it to τ beyond it, away from its edges.
  [[nodiscard]] bool crosses_face(Extended tau) const {
    for (std::size_t k = 0; k < c.axes(); ++k) {
      if (run[k] == 0) continue;
      const Passage room = core(tau, k) & extent();
      for (const double face : {c.low(k), c.high(k)}) {
        const Passage crossing = between(k, face, face, tau);
        if (room.from <= crossing.from && crossing.to <= room.to) return true;
      }
    }
    return false;
  }

  [[nodiscard]] Vector at(Extended t) const {
    Vector p{};
    for (std::size_t k = 0; k < c.axes(); ++k) p[k] = c.origin(k) + t * run[k];
    return p;
  }

  /// The most by which a coordinate lies outside the box. Negative in its interior.
  [[nodiscard]] Extended gap(const Vector& p) const {
    Extended most = -Passage::endless;
    for (std::size_t k = 0; k < c.axes(); ++k)
      most = std::max<Extended>({most, c.low(k) - p[k], p[k] - c.high(k)});
    return most;
  }

  /// The t of the point of the line that is nearest to `p`.
  [[nodiscard]] Extended foot(const Vector& p) const {
    Extended along = 0, square = 0;
    for (std::size_t k = 0; k < c.axes(); ++k) {
      along += (p[k] - c.origin(k)) * run[k];
      square += run[k] * run[k];
    }
    return square == 0 ? square : Extended(along / square);
  }

  /// The largest magnitude of a position, from which τ comes.
  [[nodiscard]] double magnitude() const {
    return std::max(largest_magnitude(c.extent == Extent::segment ? c.ray : c.ray.first(c.axes())),
                    largest_magnitude(c.box));
  }

  const RayView c;
  Vector run{};
  Extended speed = 0;  ///< The largest magnitude in `run`.
};

}  // namespace clipcheck
