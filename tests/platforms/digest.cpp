// Prints the instruction set that it was compiled for, and then a hash of the library's answers on
// hard inputs for each type. The inputs are made without rounding, so every platform has the same.
#include <hwy/targets.h>

#include <clipcheck/clip.hpp>
#include <clipcheck/tile.hpp>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <limits>
#include <random>

namespace {

using namespace clipcheck;

class Digest {
 public:
  template <class T>
  unsigned long long of_answers() {
    for (int round = 0; round < 4000; ++round) {
      const std::vector<Point<T>> path = draw_path<T>(round);
      const Window<T> w{std::min(path[0].x, path[1].x), std::min(path[0].y, path[1].y),
                        std::max(path[0].x, path[1].x), std::max(path[0].y, path[1].y)};
      add_segments(path, w);
      Paths<T> out;
      clip_polyline(path, w, out);
      add(out.points);
      clip_ring(path, w, out.points);
      add(out.points);
      if (round % 8 == 0) add_polygons<T>({{path.begin(), path.begin() + 12}, {7, 12}}, w);
    }
    return hash_;
  }

 private:
  /// On grids from 3 bits, where all is ties, to full precision, at any magnitude. Many edges are
  /// mirrored in the first vertex, which is a corner of the window, or nearly so.
  template <class T>
  std::vector<Point<T>> draw_path(int round) {
    using Limits = std::numeric_limits<T>;
    const int bits = 3 + round % (Limits::digits - 5);
    const int range = Limits::max_exponent - Limits::min_exponent;
    const int scale = round % 5 != 0 ? 0
                                     : round % (range + 1) + Limits::min_exponent -
                                           Limits::digits * !Limits::is_integer;
    const auto whole = [&](int width) {
      return static_cast<std::int64_t>(random_() >> (64 - width)) - (1LL << (width - 1));
    };
    std::vector<Point<std::int64_t>> grid{{whole(bits - 1), whole(bits - 1)}};
    while (grid.size() < 64) {
      grid.push_back({whole(bits), whole(bits)});
      const auto [x, y] = grid.back();
      if (whole(1) == 0) grid.push_back({2 * grid[0].x - x + whole(2), 2 * grid[0].y - y});
    }
    std::vector<Point<T>> path;
    path.reserve(grid.size());
    for (const auto& [x, y] : grid) {
      path.push_back(convert<T>(Point<double>{std::ldexp(x, scale), std::ldexp(y, scale)}));
    }
    return path;
  }

  template <class T>
  void add_segments(const std::vector<Point<T>>& path, const Window<T>& w) {
    std::vector<Segment<T>> segments;
    for (std::size_t i = 1; i < path.size(); ++i) {
      const Segment<T> s = segments.emplace_back(Segment<T>{path[i - 1], path[i]});
      if (const auto piece = clip(s, w)) add(std::vector{*piece});
      if (intersects(s, w)) add(std::vector{clip_interval(s, w).value()});
    }
    std::vector<std::uint8_t> visible(segments.size());
    clip_batch(segments, w, segments, visible);
    add(visible);
    for (std::size_t i = 0; i < segments.size(); ++i) {
      if (visible[i] != 0) add(std::vector{segments[i]});
    }
  }

  template <class T>
  void add_polygons(const Paths<T>& rings, const Window<T>& w) {
    Polygons<T> pieces;
    clip_polygon(rings, w, pieces);
    add(pieces.rings.points);
    if constexpr (std::is_same_v<T, double>) {
      Polygons<std::int32_t> cells;
      clip_tile(rings, {w, 64, 2}, cells);
      add(cells.rings.points);
    }
  }

  template <class Item>
  void add(const std::vector<Item>& items) {
    const auto* bytes = reinterpret_cast<const unsigned char*>(items.data());
    for (std::size_t i = 0; i < items.size() * sizeof(Item); ++i)
      hash_ = (hash_ ^ bytes[i]) * 0x100000001b3;
  }

  std::mt19937_64 random_{1};
  unsigned long long hash_ = 0;
};

}  // namespace

int main() {
  std::printf("%s\n%llx\n%llx\n%llx\n", hwy::TargetName(HWY_STATIC_TARGET),
              Digest().of_answers<double>(), Digest().of_answers<float>(),
              Digest().of_answers<std::int32_t>());
}
