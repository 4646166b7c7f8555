#include <algorithm>
#include <cmath>

#include "task/draw.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {
namespace {

template <Segment<double> (*one)(Draw&, const Window<double>&)>
Segments many(const Window<double>& w, std::size_t count) {
  Draw draw(1, Type::f64, Range::ordinary);
  Segments segments(count);
  std::generate(segments.begin(), segments.end(), [&] { return one(draw, w); });
  return segments;
}

Point<double> within(Draw& draw, double reach) {
  return {reach * draw.signed_unit(), reach * draw.signed_unit()};
}

template <int tenths>
Segment<double> scattered(Draw& draw, const Window<double>& /*w*/) {
  return {within(draw, tenths / 10.0), within(draw, tenths / 10.0)};
}

/// Short segments all over a scene that is a hundred times the window's area.
Segment<double> short_and_far(Draw& draw, const Window<double>& /*w*/) {
  const auto a = within(draw, 10);
  const auto step = within(draw, 2);
  return {a, {a.x + step.x, a.y + step.y}};
}

Segment<double> whole_numbers(Draw& draw, const Window<double>& /*w*/) {
  const auto next = [&] { return static_cast<double>(draw.between(-48, 48)); };
  return {{next(), next()}, {next(), next()}};
}

/// Aimed through a corner, which it misses by the rounding of its ends.
Segment<double> grazing(Draw& draw, const Window<double>& w) {
  const auto corner = draw.corner(w);
  const auto step = within(draw, 2);
  const double after = 1 + draw.signed_unit() / 2;
  return {{corner.x - step.x, corner.y - step.y},
          {corner.x + after * step.x, corner.y + after * step.y}};
}

constexpr Window<double> unit{-1, -1, 1, 1};
constexpr Workload table[] = {{"uniform", unit, many<scattered<30>>},
                              {"mostly inside", unit, many<scattered<11>>},
                              {"mostly outside", unit, many<short_and_far>},
                              {"integer grid", {-16, -16, 16, 16}, many<whole_numbers>},
                              {"corner-grazing", unit, many<grazing>}};

}  // namespace

std::span<const Workload> workloads() { return table; }

}  // namespace clipcheck::bench
