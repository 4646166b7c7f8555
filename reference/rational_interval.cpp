#include "reference/half_planes.hpp"
#include "reference/rational.hpp"
#include "reference/truth.hpp"

namespace clipcheck {

std::optional<Interval<double>> rational_interval(const Case& c, Type type) {
  if (rational_oracle(c, type).contact == Contact::none) return std::nullopt;
  if (contains(c.window, c.segment.a) && contains(c.window, c.segment.b))
    return Interval<double>{0, 1};
  const auto s = convert<Rational>(c.segment);
  const auto piece = half_planes::clip(s, convert<Rational>(c.window)).value();
  const auto t_of = [&](const Point<Rational>& p) {
    return round_rational(
        s.a.x != s.b.x ? (p.x - s.a.x) / (s.b.x - s.a.x) : (p.y - s.a.y) / (s.b.y - s.a.y),
        type_of_t(type));
  };
  return Interval<double>{t_of(piece.a), t_of(piece.b)};
}

}  // namespace clipcheck
