#include "clipcheck/detail/staged.hpp"

#include <cstdint>
#include <limits>

#include "clipcheck/detail/fallback.hpp"
#include "clipcheck/detail/grid.hpp"

namespace clipcheck::detail {
namespace {

/// Whether min <= max and no coordinate is NaN or larger than `limit`.
bool valid_within(const Segment<double>& s, const Window<double>& w, double limit) {
  bool valid = both(w.xmin <= w.xmax, w.ymin <= w.ymax);
  for (const double v : {s.a.x, s.a.y, s.b.x, s.b.y, w.xmin, w.ymin, w.xmax, w.ymax}) {
    valid = both(valid, magnitude(v) <= limit);
  }
  return valid;
}

bool valid(const Segment<double>& s, const Window<double>& w) {
  return valid_within(s, w, std::numeric_limits<double>::max());
}

struct StagedSide {
  bool filtered;
  Sign<bool> operator()(const Point<double>& p, const Point<double>& q,
                        const Point<double>& c) const {
    if (filtered) {
      const auto sign = FilteredSide{}(p, q, c);
      if (either(sign.positive, sign.negative)) return sign;
    }
    return exact_side(p, q, c);
  }
};

/// The crossing rounded to T, given `value`, the crossing rounded to double.
template <class T>
double narrow(const Crossing<double>& c, double value) {
  return narrowed(value, round_to<T>,
                  [&](double a, double b) { return compare_crossing(c, a, b); });
}

}  // namespace

double staged_cross(const Crossing<double>& c, bool filtered) {
  if (c.p == c.q || c.k == c.b) return c.q;
  if (filtered) {
    const auto cut = estimate_cut(c);
    if (cut.certain) return cut.value;
  }
  return exact_cross(c);
}

template <class T>
std::optional<Segment<double>> staged_clip(const Segment<double>& s, const Window<double>& w) {
  const bool filtered = valid_within(s, w, max_magnitude);
  if (filtered && on_grid(s, w)) {
    return assemble(s, w, PlainSide{},
                    [](const Crossing<double>& c) { return narrow<T>(c, PlainCross{}(c)); });
  }
  if (!filtered && !valid(s, w)) return std::nullopt;
  return assemble(s, w, StagedSide{filtered}, [filtered](const Crossing<double>& c) {
    return narrow<T>(c, staged_cross(c, filtered));
  });
}

template std::optional<Segment<double>> staged_clip<double>(const Segment<double>&,
                                                            const Window<double>&);
template std::optional<Segment<double>> staged_clip<float>(const Segment<double>&,
                                                           const Window<double>&);
template std::optional<Segment<double>> staged_clip<std::int32_t>(const Segment<double>&,
                                                                  const Window<double>&);

template <class T>
std::optional<Interval<T>> staged_interval(const Segment<double>& s, const Window<double>& w) {
  if (!staged_intersects(s, w)) return std::nullopt;
  const bool filtered = valid_within(s, w, max_magnitude);
  // t is a coordinate like x and y, which runs from 0 to 1.
  const auto t_of = [&](const Point<double>& p, const Point<double>& q, double from, double to) {
    const auto how = approach(p, q, w, StagedSide{filtered});
    if (!how.outside) return static_cast<T>(from);
    auto c = crossing(p, q, how);
    c.p = from;
    c.q = to;
    return static_cast<T>(narrow<T>(c, staged_cross(c, filtered)) + 0.0);
  };
  return Interval<T>{t_of(s.a, s.b, 0, 1), t_of(s.b, s.a, 1, 0)};
}

template std::optional<Interval<double>> staged_interval(const Segment<double>&,
                                                         const Window<double>&);
template std::optional<Interval<float>> staged_interval(const Segment<double>&,
                                                        const Window<double>&);

Sign<bool> staged_side(const Point<double>& p, const Point<double>& q, const Point<double>& c) {
  return StagedSide{valid_within({p, q}, {c.x, c.y, c.x, c.y}, max_magnitude)}(p, q, c);
}

bool staged_intersects(const Segment<double>& s, const Window<double>& w) {
  if (apart(s.a, s.b, w) || !valid(s, w)) return false;
  const StagedSide side{valid_within(s, w, max_magnitude)};
  return assemble(s, w, side, [](const Crossing<double>& c) { return c.p; }).has_value();
}

}  // namespace clipcheck::detail
