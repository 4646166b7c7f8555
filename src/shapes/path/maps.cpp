#include "shapes/path/maps.hpp"

#include "shapes/plane/distance.hpp"

namespace clipcheck {
namespace {

/// No coordinate of a figure is larger than this, so that it fits the ordinary range of i32.
constexpr int map_reach = 16'000;

/// The largest size comes once in 1,024 cases, and a default audit gives each family more.
constexpr int most_size_steps = 10;

int size_step(std::uint64_t index) {
  return std::min(std::countr_zero(index + 1), most_size_steps);
}

bool has_largest_size(std::uint64_t index) { return size_step(index) == most_size_steps; }

/// Each step multiplies `least` by `growth`.
int size_at(Draw& draw, std::uint64_t index, double least, double growth) {
  for (int step = size_step(index); step > 0; --step) least *= growth;
  return draw.between(static_cast<int>(least), static_cast<int>(least * growth));
}

/// Turned at random. Floats are also scaled, and moved off the origin as degrees or metres are.
PathCase on_a_map(Draw& draw, PathCase c) {
  const bool transpose = draw.chance(2);
  Point<double> unit{draw.sign(), draw.sign()};
  Point<double> origin{0, 0};
  if (draw.type() != Type::i32) {
    const double length = draw.with_exponent(-14, 8);
    unit = {unit.x * length, unit.y * length};
    origin = {length * map_reach * draw.signed_unit(), length * map_reach * draw.signed_unit()};
  }
  return mapped(std::move(c), [&](double x, double y) {
    if (transpose) std::swap(x, y);
    return draw.fit(Point<double>{origin.x + unit.x * x, origin.y + unit.y * y});
  });
}

/// Two random walks along x, one on each side of the axis, so that it cannot cross itself.
PathCase coast_ring(Draw& draw, int vertices) {
  const int columns = draw.type() == Type::i32 ? std::min(vertices / 2, map_reach) : vertices / 2;
  const double spacing = 2.0 * map_reach / columns;
  const int stride = static_cast<int>(draw.between(3'000, 20'000) / std::sqrt(columns + 16));
  Points ring;
  for (const int side : {-1, 1}) {
    int height = draw.between(2'000, 10'000);
    for (int k = 0; k < columns; ++k) {
      const int step = draw.between(-stride, stride);
      height += height + step < 100 || height + step > 12'000 ? -step : step;
      ring.push_back({side * (columns - 1 - 2 * k) * spacing / 2, 1.0 * side * height});
    }
  }
  return {{ring, {ring.size()}}, {}};
}

/// Each side cuts the figure or clears it.
Window<double> wide_window(Draw& draw, int least_x, int least_y) {
  const auto bound = [&](int least) {
    return draw.chance(2) ? map_reach + 100.0 : draw.between(least, 12'000);
  };
  return {-bound(least_x), -bound(least_y), bound(least_x), bound(least_y)};
}

/// Each lake has its own cell of a grid, and is 2^-shrink of it across, or up to eight times that.
PathCase lake_district(Draw& draw, std::uint64_t index, int shrink) {
  const int lakes = size_at(draw, index, 1, 1.9);
  const int across = static_cast<int>(std::ceil(std::sqrt(lakes)));
  const int cell = 24'000 / across;
  PathCase c{{}, wide_window(draw, 8'000, 8'000)};
  add_path(c.paths, corners(Window<double>{-13'000, -13'000, 13'000, 13'000}));
  const int first = draw.between(0, across * across - 1);
  for (int k = first; k < first + lakes; ++k) {
    const int row = k / across % across;
    const Point<double> p{(k % across + 0.5) * cell - 12'000, (row + 0.5) * cell - 12'000};
    const double radius = 0.45 * cell * Draw::power(std::min(draw.between(0, 3) - shrink, 0));
    const auto arm = [&] {
      return std::max(radius * draw.between(5, 10) / 10, draw.type() == Type::i32 ? 2.0 : 0.0);
    };
    add_path(
        c.paths,
        Points{{p.x - arm(), p.y}, {p.x, p.y + arm()}, {p.x + arm(), p.y}, {p.x, p.y - arm()}});
  }
  return c;
}

}  // namespace

PathCase long_coast(Draw& draw, std::uint64_t index) {
  // The largest is as long as Eurasia's coast, and has more vertices than 16 bits can count.
  const bool is_largest = has_largest_size(index);
  PathCase c =
      coast_ring(draw, is_largest ? draw.between(70'000, 82'000) : size_at(draw, index, 4, 2.3));
  c.window = wide_window(draw, 12'000, 4'000);
  return on_a_map(draw, std::move(c));
}

PathCase coast_close_up(Draw& draw, std::uint64_t index) {
  // In the largest figure, the window shows the middle vertices. A subject that reads only the
  // first or last so many then misses them.
  const bool is_largest = has_largest_size(index);
  PathCase c =
      coast_ring(draw, is_largest ? draw.between(21'000, 24'000) : size_at(draw, index, 4, 2.3));
  const Points& ring = c.paths.points;
  const Point<double> p = is_largest ? ring[ring.size() / 2] : draw.pick(ring);
  const double size = map_reach * Draw::power(-draw.between(is_largest ? 5 : 1, 11));
  const auto offset = [&] { return size * ((is_largest ? 0 : draw.signed_unit()) - 0.5); };
  const Point<double> corner{p.x + offset(), p.y + offset()};
  c.window = {corner.x, corner.y, corner.x + size, corner.y + size};
  return on_a_map(draw, std::move(c));
}

PathCase noisy_plot(Draw& draw, std::uint64_t index) {
  const int samples = size_at(draw, index, 4, 1.9);
  const int spacing = 2 * map_reach / samples;
  Points ring;
  for (int k = 0; k < samples; ++k) {
    const double x = 1.0 * k * spacing - map_reach;
    ring.push_back({x, (k % 2 == 0 ? -1.0 : 1.0) * draw.between(100, 9'000)});
  }
  ring.insert(ring.end(), {{ring.back().x, -10'000}, {-map_reach, -10'000}});
  const double half_width = map_reach + 100;
  return on_a_map(draw, {{ring, {ring.size()}}, {-half_width, 0, half_width, 10'000}});
}

PathCase step_plot(Draw& draw, std::uint64_t index) {
  const int batch = 8 << size_step(index);
  const int half = draw.chance(2) ? batch : batch + draw.between(-1, 1);
  const int spacing = map_reach / half;
  Points line;
  for (int k = -half; k < half; ++k)
    line.push_back({1.0 * k * spacing, (k < 0 ? -1.0 : 1.0) * draw.between(2'000, 9'000)});
  return on_a_map(draw, {{line, {line.size()}}, {-map_reach, -1'000, map_reach, 1'000}});
}

PathCase many_lakes(Draw& draw, std::uint64_t index) {
  const int most = draw.type() == Type::f64 ? 20 : draw.type() == Type::f32 ? 12 : 8;
  // Among hundreds, smaller lakes would be lost in rounding.
  const bool is_crowded = (index + 1) % 64 == 0;
  return on_a_map(draw, lake_district(draw, index, draw.between(0, is_crowded ? 4 : most)));
}

PathCase within_a_lake(Draw& draw, std::uint64_t index) {
  PathCase c = lake_district(draw, index, 0);
  const std::vector<Path> rings = each_path(c.paths);
  const int last = static_cast<int>(rings.size()) - 1;
  const Path lake = rings[draw.between(last - last / 4, last)];
  const Window<double> middle{lake[1].x, lake[0].y, lake[1].x, lake[0].y};
  c.window = grown(middle, size_of(box_of(lake)) / 10);
  return on_a_map(draw, std::move(c));
}

}  // namespace clipcheck
