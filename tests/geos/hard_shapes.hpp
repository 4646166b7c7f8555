// Polygons of any size, on which a simple method of clip_polygon takes quadratic time.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "clipcheck/paths.hpp"

namespace clipcheck {

struct HardCase {
  Paths<std::int32_t> rings;
  Window<std::int32_t> window;

  void add_ring(const std::vector<Point<std::int32_t>>& ring) {
    rings.points.insert(rings.points.end(), ring.begin(), ring.end());
    rings.ends.push_back(rings.points.size());
  }
};

/// Every cut rounds to one point, so each edge lies over the vertices of all those before it.
inline HardCase rounded_fan(int n) {
  std::vector<Point<std::int32_t>> ring{{2 * n + 5, -50}};
  for (int i = 0; i < n; ++i) ring.insert(ring.end(), {{2 * (n - i), 0}, {2'000'000'000, i + 1}});
  ring.insert(ring.end(), {{-5, n + 5}, {-5, -50}});
  HardCase c{{}, {-9, -60, 2 * n + 9, n + 9}};
  c.add_ring(ring);
  return c;
}

/// A comb with a hole in each of its long teeth. The window cuts it in two.
inline HardCase holed_comb(int n) {
  std::vector<Point<std::int32_t>> shell{{-9, -20}, {40, -20}, {40, -9}, {-7, -5}};
  for (int y = 0; y < 10 * n; y += 10)
    shell.insert(shell.end(), {{5, y}, {40, y}, {40, y + 8}, {5, y + 8}});
  shell.push_back({-9, 10 * n});
  HardCase c{{}, {-5, -30, 50, 10 * n + 9}};
  c.add_ring(shell);
  for (int y = 0; y < 10 * n; y += 10) c.add_ring({{10, y + 2}, {20, y + 6}, {30, y + 2}});
  return c;
}

/// Separate strips with a hole each, so slanted that the box of each holds all the holes.
inline HardCase slanted_strips(int n) {
  const int run = 40 * n;
  std::vector<Point<std::int32_t>> shell{{20 * n, -9}};
  for (int x = 20 * n; x > 0; x -= 20)
    shell.insert(shell.end(), {{x, 0}, {x + run, run}, {x + run - 15, run}, {x - 15, 0}});
  shell.push_back({0, -9});
  HardCase c{{}, {-9, 1, 2 * run, run + 9}};
  c.add_ring(shell);
  const int y = run / 2;
  for (int x = 20 * n; x > 0; x -= 20)
    c.add_ring({{x + y - 10, y}, {x + y - 5, y + 2}, {x + y - 5, y}});
  return c;
}

/// Thin holes that all meet in one point.
inline HardCase meeting_holes(int n) {
  HardCase c{{}, {-5, -5, 2 * n + 5, 2 * n + 5}};
  c.add_ring({{-9, -9}, {2 * n + 9, -9}, {2 * n + 9, 2 * n + 9}, {-9, 2 * n + 9}});
  for (int i = 0; i < n; ++i) c.add_ring({{0, 0}, {2 * n, 2 * i + 1}, {2 * n, 2 * i}});
  return c;
}

/// The shape, and a small bow-tie in a corner of its window.
template <HardCase (*make)(int)>
HardCase with_bow_tie(int n) {
  HardCase c = make(n);
  const int x = c.window.xmax;
  const int y = c.window.ymin;
  c.add_ring({{x, y}, {x - 4, y + 4}, {x - 4, y}, {x, y + 4}});
  return c;
}

/// Two zigzags, each of which crosses the other at every edge.
inline HardCase braid(int n) {
  std::vector<Point<std::int32_t>> ring;
  for (int i = 0; i <= n; ++i) ring.push_back({10 * i, i % 2 * 10});
  for (int i = n; i >= 0; --i) ring.push_back({10 * i, 10 - i % 2 * 10});
  HardCase c{{}, {-1, -1, 10 * n + 1, 11}};
  c.add_ring(ring);
  return c;
}

/// A ring that goes round the window n times, and dips into it on each round.
inline HardCase coil(int n) {
  std::vector<Point<std::int32_t>> ring;
  for (int x = 0; x < 6 * n; x += 6) {
    ring.insert(
        ring.end(),
        {{-9, -1}, {x, -1}, {x + 2, 3}, {x + 4, -1}, {6 * n + 9, -1}, {6 * n + 9, 9}, {-9, 9}});
  }
  HardCase c{{}, {-1, 0, 6 * n, 8}};
  c.add_ring(ring);
  return c;
}

/// Flat triangles whose bases all overlap on one line.
inline HardCase shared_base(int n) {
  HardCase c{{}, {-2 * n - 1, -1, 2 * n + 1, 2 * n + 1}};
  for (int i = 1; i <= n; ++i) c.add_ring({{-2 * i, 0}, {2 * i, 0}, {0, 2 * i}});
  return c;
}

/// Edges that all cross in one point.
inline HardCase star(int n) {
  HardCase c{{}, {-2 * n, -n, 2 * n, n}};
  std::vector<Point<std::int32_t>> ring;
  for (int i = 0; i < n; ++i) {
    const int way = i % 2 == 0 ? 1 : -1;
    ring.insert(ring.end(), {{-4 * n * way, -2 * i * way}, {4 * n * way, 2 * i * way}});
  }
  c.add_ring(ring);
  return c;
}

struct HardShape {
  const char* name;
  HardCase (*make)(int n);
};

/// These are valid.
inline constexpr std::array<HardShape, 4> hard_shapes{{{"edges that round alike", rounded_fan},
                                                       {"a hole in each tooth", holed_comb},
                                                       {"slanted strips", slanted_strips},
                                                       {"holes that meet", meeting_holes}}};

/// These are not valid. Each has n crossings at most.
inline constexpr std::array<HardShape, 8> tangled_shapes{
    {{"edges that round alike, and a bow-tie", with_bow_tie<rounded_fan>},
     {"a hole in each tooth, and a bow-tie", with_bow_tie<holed_comb>},
     {"slanted strips, and a bow-tie", with_bow_tie<slanted_strips>},
     {"holes that meet, and a bow-tie", with_bow_tie<meeting_holes>},
     {"a braid", braid},
     {"a coil", coil},
     {"a shared base", shared_base},
     {"a star", star}}};

}  // namespace clipcheck
