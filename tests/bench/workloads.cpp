#include <algorithm>
#include <cmath>

#include "base/files.hpp"
#include "base/installation.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "shapes/path/rows.hpp"
#include "task/draw.hpp"
#include "tests/bench/bench.hpp"
#include "tests/geos/maps.hpp"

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

/// A random walk that keeps to twice the window's width, as a plot or a track does.
Segments short_and_joined(const Window<double>& /*w*/, std::size_t count) {
  Draw draw(1, Type::f64, Range::ordinary);
  Segments segments;
  for (Point<double> p{}; segments.size() < count; p = segments.back().b) {
    const auto step = within(draw, 0.02);
    const auto moved = [](double v, double by) { return std::fabs(v + by) < 2 ? v + by : v - by; };
    segments.push_back({p, {moved(p.x, step.x), moved(p.y, step.y)}});
  }
  return segments;
}

Segments coastlines(const Window<double>& /*w*/, std::size_t count) {
  const Edges edges = edges_of_lines(countries());
  Segments segments(count);
  for (std::size_t i = 0; i < count; ++i) segments[i] = edges[i % edges.size()];
  return segments;
}

constexpr Window<double> unit{-1, -1, 1, 1};
constexpr Workload table[] = {{"uniform", unit, many<scattered<30>>},
                              {"mostly inside", unit, many<scattered<11>>},
                              {"mostly outside", unit, many<short_and_far>},
                              {"integer grid", {-16, -16, 16, 16}, many<whole_numbers>, true},
                              {"corner-grazing", unit, many<grazing>},
                              {"short joined", unit, short_and_joined},
                              {"coastlines", {-30, 0, 60, 67.5}, coastlines}};

}  // namespace

const std::vector<Paths<double>>& country_polygons() {
  static const auto polygons =
      read_polygons(read_file(own_executable().parent_path() / "countries.txt"));
  return polygons;
}

const Paths<double>& countries() {
  static const Paths<double> rings = [] {
    Paths<double> all;
    for (const Paths<double>& polygon : country_polygons()) {
      for (const Path ring : each_path(polygon)) add_path(all, ring);
    }
    return all;
  }();
  return rings;
}

std::span<const Workload> workloads() { return table; }

}  // namespace clipcheck::bench
