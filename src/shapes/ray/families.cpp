// Each family aims a ray from an origin at a target, with axis 0 as the special one. The axes are
// then turned at random.

#include <tuple>
#include <utility>

#include "shapes/ray/task.hpp"
#include "task/domain.hpp"
#include "task/family.hpp"

namespace clipcheck {
namespace {

using Triple = std::array<double, 3>;

struct Shot {
  Triple origin{}, target{}, low{}, high{};
  bool keeps_length = false;    ///< The direction is exactly target - origin.
  bool has_any_length = false;  ///< It is as short or as long as the range allows.
};

double share(Draw& draw) { return std::fabs(draw.signed_unit()); }

double on_face(Draw& draw, const Shot& s, std::size_t k) {
  return draw.chance(2) ? s.low[k] : s.high[k];
}

double amid(Draw& draw, const Shot& s, std::size_t k) {
  const double t = share(draw);
  return draw.fit(std::clamp(s.low[k] * (1 - t) + s.high[k] * t, s.low[k], s.high[k]));
}

/// The origin is of another magnitude than the box as often as not, so that differences round.
Shot aimed(Draw& draw, std::uint64_t /*index*/ = 0) {
  Shot s;
  for (std::size_t k = 0; k < 3; ++k) {
    std::tie(s.low[k], s.high[k]) = std::minmax({draw.value(), draw.value()});
    const double reach = draw.chance(2) ? 2 : std::fabs(draw.with_exponent(-4, 2));
    s.origin[k] = draw.fit(reach * draw.value());
    s.target[k] = amid(draw, s, k);
  }
  return s;
}

Shot scattered(Draw& draw, std::uint64_t /*index*/) {
  Shot s = aimed(draw);
  for (double& v : s.target) v = 1.5 * draw.value();
  return s;
}

Shot small_grid_shot(Draw& draw, std::uint64_t /*index*/) {
  Shot s{.keeps_length = true};
  for (std::size_t k = 0; k < 3; ++k) {
    s.low[k] = draw.between(0, 1);
    s.high[k] = s.low[k] + (draw.chance(12) ? 0 : draw.between(1, 3));
    s.origin[k] = draw.between(-2, 4);
    s.target[k] = draw.between(-1, 4);
  }
  return s;
}

/// Stands still on the first `axes` axes, at `place`.
template <std::size_t axes, double (*place)(Draw&, const Shot&, std::size_t)>
Shot still(Draw& draw, std::uint64_t /*index*/) {
  Shot s = aimed(draw);
  for (std::size_t k = 0; k < axes; ++k) s.origin[k] = s.target[k] = place(draw, s, k);
  return s;
}

double anywhere(Draw& draw, const Shot& s, std::size_t k) {
  return draw.chance(4) ? draw.value() : amid(draw, s, k);
}

double by_face(Draw& draw, const Shot& s, std::size_t k) { return draw.near(on_face(draw, s, k)); }

template <std::size_t axes, double (*place)(Draw&, const Shot&, std::size_t)>
Shot through(Draw& draw, std::uint64_t /*index*/) {
  Shot s = aimed(draw);
  for (std::size_t k = 0; k < axes; ++k) s.target[k] = place(draw, s, k);
  s.keeps_length = draw.chance(2);
  return s;
}

Shot from_inside(Draw& draw, std::uint64_t index) {
  Shot s = draw.chance(3) ? aimed(draw) : scattered(draw, index);
  for (std::size_t k = 0; k < 3; ++k) s.origin[k] = amid(draw, s, k);
  return s;
}

Shot from_surface(Draw& draw, std::uint64_t index) {
  Shot s = from_inside(draw, index);
  s.origin[0] = draw.chance(4) ? by_face(draw, s, 0) : on_face(draw, s, 0);
  if (draw.chance(4)) s.origin[1] = on_face(draw, s, 1);
  return s;
}

Shot from_afar(Draw& draw, std::uint64_t index) {
  Shot s = draw.chance(2) ? aimed(draw) : scattered(draw, index);
  const double factor = std::fabs(draw.with_exponent(4, draw.precision() - 8));
  for (double& v : s.origin) v = draw.fit(v * factor);
  return s;
}

Shot facing_away(Draw& draw, std::uint64_t /*index*/) {
  Shot s = aimed(draw);
  for (std::size_t k = 0; k < 3; ++k) s.target[k] = s.origin[k] + (s.origin[k] - s.target[k]);
  return s;
}

Shot flat_box(Draw& draw, std::uint64_t index) {
  Shot s = draw.chance(4) ? scattered(draw, index) : aimed(draw);
  const std::size_t axes = draw.chance(4) ? draw.between(2, 3) : 1;
  for (std::size_t k = 0; k < axes; ++k) {
    s.target[k] = s.low[k];
    s.high[k] = draw.chance(4) ? draw.near(s.low[k]) : s.low[k];
  }
  if (draw.chance(4)) s.origin[1] = s.target[1];
  return s;
}

Shot near_parallel_shot(Draw& draw, std::uint64_t /*index*/) {
  Shot s = aimed(draw);
  const double face = on_face(draw, s, 0);
  const double slant = draw.scale() * draw.with_exponent(-draw.precision(), -8);
  s.origin[0] = face + slant;
  s.target[0] = face - slant * draw.signed_unit();
  return s;
}

template <bool is_huge>
Shot at_scale(Draw& draw, std::uint64_t index) {
  const int steps = draw.between(0, 12);
  draw.set_scale(is_huge ? draw.greatest_exponent() - 4 - steps
                         : draw.least_exponent() + 6 + steps);
  return draw.chance(2) ? aimed(draw) : scattered(draw, index);
}

Shot mixed_scales(Draw& draw, std::uint64_t /*index*/) {
  Shot s = aimed(draw);
  for (std::size_t k = 0; k < 3; ++k) {
    const int exponent = draw.between(draw.least_exponent() + 4, draw.greatest_exponent() - 4);
    for (Triple* v : {&s.origin, &s.target, &s.low, &s.high})
      (*v)[k] = (*v)[k] / draw.scale() * Draw::power(exponent);
  }
  return s;
}

/// Cuts off a cube's corner, or just misses it, square to the diagonal. That is as far from the
/// centre as a hit can be.
Shot past_cube_corner(Draw& draw, std::uint64_t /*index*/) {
  const double half = std::fabs(draw.value());
  const double reach = 1 - draw.with_exponent(-draw.precision() / 2, -3);
  const double first = draw.with_exponent(0, 2);
  const double third = draw.chance(2) ? 0 : draw.signed_unit();
  const Triple run{first, -first - third, third};
  Shot s;
  for (std::size_t k = 0; k < 3; ++k) {
    const double centre = draw.value();
    const double side = draw.sign() * half;
    std::tie(s.low[k], s.high[k]) = std::pair(centre - half, centre + half);
    s.target[k] = centre + side * reach;
    s.origin[k] = s.target[k] - side * run[k];
  }
  return s;
}

/// The scene and the direction have unrelated scales, so t has any.
Shot at_any_speed(Draw& draw, std::uint64_t index) {
  draw.set_scale(draw.between(draw.least_exponent() + 8, draw.greatest_exponent() - 4));
  Shot s = draw.chance(4) ? scattered(draw, index) : aimed(draw);
  s.has_any_length = true;
  return s;
}

constexpr Family<Shot> ray_table[] = {{"small-grid", small_grid_shot},
                                      {"aimed", aimed},
                                      {"scattered", scattered},
                                      {"zero-component", still<1, anywhere>},
                                      {"along-axis", still<2, anywhere>},
                                      {"in-face-plane", still<1, on_face>},
                                      {"beside-face-plane", still<1, by_face>},
                                      {"along-edge", still<2, on_face>},
                                      {"through-edge", through<2, on_face>},
                                      {"through-corner", through<3, on_face>},
                                      {"grazing-edge", through<2, by_face>},
                                      {"origin-inside", from_inside},
                                      {"origin-on-surface", from_surface},
                                      {"origin-far", from_afar},
                                      {"box-behind", facing_away},
                                      {"flat-box", flat_box},
                                      {"near-parallel", near_parallel_shot},
                                      {"tiny", at_scale<false>},
                                      {"huge", at_scale<true>},
                                      {"mixed-scales", mixed_scales},
                                      {"cube-corner", past_cube_corner},
                                      {"any-speed", at_any_speed}};

}  // namespace

std::vector<std::string_view> ray_families(Range range) { return family_names(ray_table, range); }

Rows make_ray_case(std::string_view family, Draw& draw, std::uint64_t index, std::size_t axes,
                   Extent extent) {
  Shot s = family_named(ray_table, family).make(draw, index);
  const bool is_segment = extent == Extent::segment;
  double bytes = s.keeps_length ? 1
                 : is_segment   ? 3 * share(draw)
                                : std::fabs(draw.with_exponent(-6, 3));
  if (!is_segment && (s.has_any_length || draw.chance(4))) {
    // A direction of about unit length, so that t is as large or as small as the scene; or of any.
    double longest = 0;
    for (std::size_t k = 0; k < axes; ++k)
      longest = std::max(longest, std::fabs(s.target[k] - s.origin[k]));
    const int exponent = s.has_any_length
                             ? draw.between(draw.least_exponent() + 4, draw.greatest_exponent() - 2)
                             : 0;
    if (std::isnormal(longest))
      bytes = Draw::power(std::clamp(exponent - std::ilogb(longest), -1074, 1023));
  }
  const std::size_t turn = draw.between(0, 2 * static_cast<int>(axes) - 1);
  Rows input;
  input.values.resize(4 * axes);
  input.ends = {static_cast<std::uint32_t>(2 * axes), static_cast<std::uint32_t>(4 * axes)};
  bool moves = false;
  for (std::size_t k = 0; k < axes; ++k) {
    const double origin = draw.fit(s.origin[k]);
    const double run = (draw.fit(s.target[k]) - origin) * bytes;
    double second = draw.fit(!is_segment ? run : bytes == 1 ? s.target[k] : origin + run);
    moves |= second != (is_segment ? origin : 0);
    if (!moves && k + 1 == axes && !(is_segment && draw.chance(8)))
      second = draw.fit(is_segment ? draw.value() : draw.sign());
    if (second == 0 && !is_segment && draw.chance(3)) second = -0.0;
    const std::size_t axis = (turn < axes ? turn + k : turn - k) % axes;
    std::size_t at = axis;
    for (const double v : {origin, second, draw.fit(s.low[k]), draw.fit(s.high[k])})
      input.values[std::exchange(at, at + axes)] = v;
  }
  return fitted(ray_task(Asked::hit).shape, std::move(input), draw.type());
}

}  // namespace clipcheck
