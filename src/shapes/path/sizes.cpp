// Each figure is drawn in the unit square, and then placed.
#include "shapes/path/sizes.hpp"

#include "shapes/plane/distance.hpp"

namespace clipcheck {
namespace {

/// The most teeth, and the most vertices on a tooth's side, that fit into i32's range with gaps
/// wider than τ.
constexpr int most_whole_teeth = 1'000;
constexpr int most_whole_steps = 2'000;

class Size {
 public:
  /// The largest comes once in 2^`rarity` cases. Each size is a quarter of the one above it, and
  /// comes twice as often.
  Size(Draw& draw, std::uint64_t index, int rarity)
      : draw_(draw),
        steps_down_(rarity - std::min(std::countr_zero(index + 1), rarity)),
        turn_(index >> rarity) {
    // A tenth beyond 2^16, so that what a limit cuts off can be seen.
    count = draw.between(72'000, 76'000) >> 2 * steps_down_;
    if (count < 16) count = draw.between(2, 16);
  }

  /// Cases of the largest size go through `for_largest` in turn, so that each choice is tried.
  /// Smaller ones pick from `all` at random.
  template <class Choice>
  Choice choose(std::initializer_list<Choice> for_largest,
                std::initializer_list<Choice> all) const {
    return steps_down_ == 0 ? for_largest.begin()[turn_ % for_largest.size()]
                            : all.begin()[draw_.between(0, static_cast<int>(all.size()) - 1)];
  }

  [[nodiscard]] bool is_large() const { return count > 2'000; }

  /// How many bits of the type the figure's detail leaves free, for a wider scene or an offset.
  [[nodiscard]] int spare_bits() const {
    const int bits = draw_.type() == Type::i32 ? 10 : draw_.precision() - 10;
    return std::clamp(bits - static_cast<int>(std::bit_width(static_cast<unsigned>(count))), 0, 28);
  }

  int count;

 private:
  Draw& draw_;
  int steps_down_;
  std::uint64_t turn_;
};

enum class Sight {
  whole,   ///< All of it, in a window that may be far larger.
  foot,    ///< All but the ends of its first and last edges.
  ends,    ///< Only those.
  tips,    ///< One side cuts every tooth.
  band,    ///< Two sides do.
  within,  ///< A small window inside its last tooth, or a hole.
  amid,    ///< A small window inside its middle tooth.
  astride  ///< A small window about one of its last vertices.
};

double share_of_one(Draw& draw) { return std::fabs(draw.signed_unit()); }

Window<double> square_about(const Point<double>& p, double half) {
  return {p.x - half, p.y - half, p.x + half, p.y + half};
}

/// Teeth that stand on y = 0, from left to right, and a bar below them. So it runs clockwise.
struct Comb {
  /// Each side of a tooth has `steps` edges, which never turn back in x or y.
  Comb(Draw& draw, int count, int steps) : teeth(count), pitch(1.0 / count) {
    ring.push_back({0, -0.125});
    for (int k = 0; k < teeth; ++k) {
      const double height = 0.75 + share_of_one(draw) / 8;
      for (int i = 0; i < 2 * steps; ++i) {
        const int level = i <= steps ? i : 2 * steps - i;
        const auto rise = [&] {
          return (level + (level % steps == 0 ? 0 : 0.3 * draw.signed_unit())) / steps;
        };
        // Where the teeth are detailed they are blunt, so that rounding cannot join their sides.
        const double inset = steps == 1 ? 0.5 * level : 0.1 + 0.3 * rise();
        ring.push_back({(k + (i <= steps ? inset : 1 - inset)) * pitch, height * rise()});
      }
    }
    ring.insert(ring.end(), {{1, 0}, {1, -0.125}});
  }

  [[nodiscard]] Window<double> window(Draw& draw, Sight sight, const Size& size) const {
    const double margin =
        sight == Sight::whole ? Draw::power(draw.between(0, size.spare_bits())) / 8 : 0.125;
    const double low = 0.1 + share_of_one(draw) / 4;
    const int tooth = sight == Sight::amid ? teeth / 2 : teeth - 1;
    switch (sight) {
      case Sight::whole:
        return {-margin, -0.125 - margin, 1 + margin, 1 + margin};
      case Sight::foot:
        return {-margin, -0.0625, 1 + margin, 1};
      case Sight::ends:
        return {-margin, -0.25, 1 + margin, -0.0625};
      case Sight::tips:
        return {-margin, low, 1 + margin, 1};
      case Sight::band:
        return {-margin, low, 1 + margin, low + 0.25};
      case Sight::astride:
        return square_about(ring[ring.size() - 3], pitch / 8);
      default:
        return square_about({(tooth + 0.6) * pitch, 0.03}, std::min(pitch / 8, 0.01));
    }
  }

  int teeth;
  double pitch;
  Points ring;
};

/// With about that many vertices, on a few teeth.
Comb detailed_comb(Draw& draw, int vertices) {
  int teeth = std::min(1 << draw.between(0, 6), vertices / 4 + 1);
  if (draw.type() == Type::i32) teeth = std::max(teeth, vertices / (2 * most_whole_steps) + 1);
  return {draw, teeth, vertices / (2 * teeth) + 1};
}

Comb plain_comb(Draw& draw, int teeth) {
  return {draw, draw.type() == Type::i32 ? std::min(teeth, most_whole_teeth) : teeth, 1};
}

PathCase of_one_ring(const Points& ring, const Window<double>& window) {
  return {{ring, {ring.size()}}, window};
}

/// The rings become holes of a square, which may be far larger.
PathCase framed(Draw& draw, const PathCase& holes, const Size& size) {
  PathCase c{{}, holes.window};
  const double margin = Draw::power(draw.chance(2) ? 0 : draw.between(0, size.spare_bits())) / 4;
  add_path(c.paths, corners(grown(Window<double>{0, 0, 1, 1}, margin)));
  for (const Path hole : each_path(holes.paths)) add_path(c.paths, hole);
  return c;
}

/// Turns, scales and moves a figure, and mirrors it only if `mirrors`. The order of its vertices
/// stays. A large figure gets only moderate scales and upright teeth, since others make the oracles
/// and the judge slow.
PathCase set_down(Draw& draw, PathCase c, const Size& size, bool mirrors) {
  const bool transpose = !size.is_large() && draw.chance(2);
  const double x_sign = draw.sign();
  const double y_sign = mirrors == transpose ? x_sign : -x_sign;
  const Window<double> scene = joined(box_of(c.paths.points), c.window);
  Point<double> shift{-0.5, -0.5};
  double length = 15'000 / size_of(scene) * 2;
  if (draw.type() == Type::i32) {
    shift = {-(scene.xmin + scene.xmax) / 2, -(scene.ymin + scene.ymax) / 2};
  } else {
    const double far = draw.chance(2) ? 0.5 : Draw::power(draw.between(0, size.spare_bits()));
    shift = {far * draw.signed_unit() - 0.5, far * draw.signed_unit() - 0.5};
    const int most = draw.greatest_exponent() - 3 - std::ilogb(far + size_of(scene));
    const int least = draw.least_exponent() + 8 + std::ilogb(size.count);
    const bool is_moderate = size.is_large() || draw.chance(2);
    length = std::fabs(is_moderate ? draw.with_exponent(std::min(0, most), std::min(20, most))
                                   : draw.with_exponent(least, most));
  }
  return mapped(std::move(c), [&](double x, double y) {
    Point<double> p{(x + shift.x) * length, (y + shift.y) * length};
    if (transpose) std::swap(p.x, p.y);
    return draw.fit(Point<double>{x_sign * p.x, y_sign * p.y});
  });
}

enum class RingOfComb { shell, hole, shell_of_a_hole };

PathCase comb_polygon(Draw& draw, const Comb& comb, const Size& size, RingOfComb role,
                      Sight sight) {
  PathCase c = of_one_ring(comb.ring, comb.window(draw, sight, size));
  if (role == RingOfComb::hole) return set_down(draw, framed(draw, c, size), size, false);
  if (role == RingOfComb::shell_of_a_hole) {
    const Point<double> middle{0.25 + share_of_one(draw) / 2, -0.0625};
    add_path(c.paths, corners(square_about(middle, 0.03)));
    if (sight == Sight::within) c.window = square_about(middle, 0.01);
  }
  return set_down(draw, std::move(c), size, true);
}

PathCase comb_line(Draw& draw, const Comb& comb, const Size& size, Sight sight) {
  PathCase c = of_one_ring(comb.ring, comb.window(draw, sight, size));
  const bool mirrors = draw.chance(2);
  return set_down(draw, std::move(c), size, mirrors);
}

}  // namespace

PathCase long_ring(Draw& draw, std::uint64_t index) {
  using enum Sight;
  using enum RingOfComb;
  const Size size(draw, index, 8);
  const RingOfComb role =
      size.choose({shell, hole, shell_of_a_hole}, {shell, hole, shell_of_a_hole});
  const Sight sight = size.choose({astride, within, within, foot, whole, whole},
                                  {whole, foot, ends, tips, band, within, astride});
  return comb_polygon(draw, detailed_comb(draw, size.count), size, role, sight);
}

PathCase toothed_ring(Draw& draw, std::uint64_t index) {
  using enum Sight;
  const Size size(draw, index, 9);
  const RingOfComb role = size.choose({RingOfComb::shell, RingOfComb::shell, RingOfComb::hole},
                                      {RingOfComb::shell, RingOfComb::hole});
  const Sight sight = size.choose({tips, amid, whole}, {whole, tips, band, within, amid, astride});
  return comb_polygon(draw, plain_comb(draw, size.count), size, role, sight);
}

PathCase paired_holes(Draw& draw, std::uint64_t index) {
  using enum Sight;
  const Size size(draw, index, 9);
  const int pairs = size.count / 2;
  const int across = static_cast<int>(std::ceil(std::sqrt(pairs)));
  PathCase c;
  Points last;
  for (int k = 0; k < pairs; ++k) {
    const auto at = [&, row = k / across](double x, double y) {
      return Point<double>{(k % across + x + 0.02 * draw.signed_unit()) / across,
                           (row + y + 0.02 * draw.signed_unit()) / across};
    };
    Points first{at(0.1, 0.1), at(0.1, 0.9), at(0.9, 0.1)};
    last = {at(0.8, 0.8), at(0.8, 0.45), at(0.45, 0.8)};
    if (draw.chance(4)) std::swap(first, last);
    add_path(c.paths, first);
    add_path(c.paths, last);
  }
  const Sight sight = size.choose({within, foot, astride}, {whole, foot, within, astride});
  const Point<double> middle{(last[0].x + last[1].x + last[2].x) / 3,
                             (last[0].y + last[1].y + last[2].y) / 3};
  const double margin = Draw::power(draw.between(0, size.spare_bits())) / 8;
  c.window = sight == whole  ? grown(Window<double>{0, 0, 1, 1}, margin)
             : sight == foot ? Window<double>{0.3 / across, 0.3 / across, 1.125, 1.125}
                             : square_about(sight == within ? middle : last[1], 0.03 / across);
  return set_down(draw, framed(draw, c, size), size, false);
}

PathCase round_ring(Draw& draw, std::uint64_t index) {
  Size size(draw, index, 9);
  size.count = std::min(size.count, draw.type() == Type::f64   ? size.count
                                    : draw.type() == Type::f32 ? 1'000
                                                               : 100);
  // Two arcs of a parabola, counter-clockwise.
  const int steps = size.count / 2 + 1;
  Points ring;
  for (int k = 0; k < 2 * steps; ++k) {
    const double t = 1.0 * (k % steps) / steps;
    const double bulge = 2 * t * (1 - t);
    ring.push_back(k < steps ? Point<double>{t, 0.5 - bulge} : Point<double>{1 - t, 0.5 + bulge});
  }
  const Sight sight =
      size.choose({Sight::astride, Sight::foot}, {Sight::astride, Sight::foot, Sight::band});
  const double cut = sight == Sight::foot ? 0.01 : share_of_one(draw) / 2;
  const Window<double> window = sight == Sight::astride
                                    ? square_about(ring[ring.size() - 1 - steps / 16], 0.01)
                                    : Window<double>{cut, cut / 2, 1.125, 1 - cut / 2};
  return set_down(draw, of_one_ring(ring, window), size, false);
}

PathCase long_line(Draw& draw, std::uint64_t index) {
  using enum Sight;
  const Size size(draw, index, 9);
  const Sight sight =
      size.choose({astride, foot, ends, whole}, {whole, foot, ends, tips, band, within, astride});
  return comb_line(draw, detailed_comb(draw, size.count), size, sight);
}

PathCase zigzag_line(Draw& draw, std::uint64_t index) {
  using enum Sight;
  const Size size(draw, index, 10);
  const Sight sight = size.choose({band, astride}, {whole, tips, band, within, amid, astride});
  return comb_line(draw, plain_comb(draw, size.count / 2), size, sight);
}

}  // namespace clipcheck
