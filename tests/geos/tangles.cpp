// Usage: tangles COUNT SEED
// Clips that many random tangles, in turn as doubles, floats, integers, and tiles of 8 and of
// 4,096. GEOS must find each result valid, and with the right area. Prints how many results had a
// piece, and how many were wrong.
#include "tests/geos/tangles.hpp"

#include <fmt/format.h>

#include <iostream>

#include "clipcheck/tile.hpp"
#include "shapes/plane/scalar.hpp"
#include "shapes/polygon/task.hpp"
#include "task/text.hpp"
#include "tests/geos/even_odd.hpp"
#include "tests/geos/maps.hpp"

namespace clipcheck {
namespace {

using Place = Point<long double>;

template <class Move>
WideEdges moved_edges(const Paths<double>& rings, const Move& move) {
  WideEdges edges;
  for (const auto& [a, b] : edges_of_rings(rings)) edges.push_back({move(a), move(b)});
  return edges;
}

/// The pieces may differ from the region only within `reach` of its edges. Those are given from an
/// `origin` nearby, so that little cancels.
const char* flaw_of(const Polygons<double>& pieces, const WideEdges& edges,
                    const Window<long double>& w, const Point<double>& origin, long double reach,
                    Draw& draw) {
  const Geos all = geos_polygons(pieces);
  if (GEOSisValid(all.get()) != 1) return "not valid";
  long double length = 0;
  for (const auto& [a, b] : edges) length += std::abs(b.x - a.x) + std::abs(b.y - a.y) + reach;
  double area = 0;
  GEOSArea(all.get(), &area);
  if (std::abs(area - even_odd_area(edges, w)) > (2 * reach + 1e-15L * length) * length)
    return "the wrong area";
  const WideEdges found = moved_edges(pieces.rings, [&](const Point<double>& p) {
    return Place{1.0L * p.x - origin.x, 1.0L * p.y - origin.y};
  });
  for (int probe = 0; probe < 40; ++probe) {
    const Place p{w.xmin + (w.xmax - w.xmin) * std::abs(draw.signed_unit()),
                  w.ymin + (w.ymax - w.ymin) * std::abs(draw.signed_unit())};
    const auto is_near = [&](const auto& edge) { return distance(p, edge) <= 1.001L * reach; };
    if (covers(edges, p) != covers(found, p) && std::none_of(edges.begin(), edges.end(), is_near))
      return "wrong far from an edge";
  }
  return nullptr;
}

template <class T>
const char* flaw_of_clip(const PathCase& c, Draw& draw, Polygons<double>& pieces) {
  Polygons<T> found;
  if (!clip_polygon(converted<T>(c.paths), convert<T>(c.window), found)) return "refused";
  pieces = {converted<double>(found.rings), found.ends};
  const Window<double>& w = c.window;
  if (w.xmin == w.xmax || w.ymin == w.ymax) return found.ends.empty() ? nullptr : "not empty";
  // Rationals are slow.
  if (draw.chance(8)) {
    const auto right = right_vertices(c, draw.type());
    for (const Point<double>& p : pieces.rings.points) {
      if (!right.contains({p.x, p.y}) || !contains(w, p))
        return "a vertex that is not the exact one";
    }
  }
  const auto from_corner = [&](const Point<double>& p) {
    return Place{1.0L * p.x - w.xmin, 1.0L * p.y - w.ymin};
  };
  const Place size = from_corner({w.xmax, w.ymax});
  const double largest = largest_magnitude(c.paths);
  const double gap = step(largest, 1, draw.type(), Range::full) - largest;
  return flaw_of(pieces, moved_edges(c.paths, from_corner), {0, 0, size.x, size.y},
                 {w.xmin, w.ymin}, gap / 2, draw);
}

const char* flaw_of_tile(const PathCase& c, int extent, Draw& draw, Polygons<double>& pieces) {
  const Window<double>& w = c.window;
  const Tile tile{w, extent, draw.chance(2) ? 0 : draw.between(1, extent / 4)};
  Polygons<std::int32_t> found;
  const Status status = clip_tile(c.paths, tile, found);
  if (w.xmin == w.xmax || w.ymin == w.ymax)
    return status.code == Status::bad_tile ? nullptr : "not refused";
  if (!status) return "refused";
  pieces = {converted<double>(found.rings), found.ends};
  const double low = -tile.buffer;
  const double high = extent + tile.buffer;
  const std::vector<Path> rings = each_path(pieces.rings);
  for (std::size_t r = 0, polygon = 0; r < rings.size(); ++r) {
    const bool is_shell = r == (polygon == 0 ? 0 : pieces.ends[polygon - 1]);
    polygon += is_shell ? 1 : 0;
    double area = 0;
    for (Point<double> last = rings[r].back(); const Point<double>& p : rings[r]) {
      if (!contains(Window<double>{low, low, high, high}, p)) return "outside";
      area += last.x * p.y - p.x * last.y;
      last = p;
    }
    if ((area > 0) != is_shell) return "turned the wrong way";
  }
  const auto on_grid = [&](const Point<double>& p) {
    return Place{(1.0L * p.x - w.xmin) / (1.0L * w.xmax - w.xmin) * extent,
                 (1.0L * w.ymax - p.y) / (1.0L * w.ymax - w.ymin) * extent};
  };
  const WideEdges edges = moved_edges(c.paths, on_grid);
  // The oracle's own rounding counts where the tile is tiny beside the rings.
  long double farthest = 0;
  for (const auto& [a, b] : edges) farthest = std::max({farthest, std::abs(a.x), std::abs(a.y)});
  return flaw_of(pieces, edges, {low, low, high, high}, {0, 0}, 1 + 0x1p-60L * farthest, draw);
}

}  // namespace
}  // namespace clipcheck

int main(int argc, char** argv) try {
  using namespace clipcheck;
  if (argc != 3) throw std::invalid_argument("usage: tangles COUNT SEED");
  initGEOS(nullptr, nullptr);
  std::uint64_t visible = 0;
  std::uint64_t wrong = 0;
  for (std::uint64_t i = 0, count = std::stoull(argv[1]); i < count; ++i) {
    const int turn = static_cast<int>(i % 5);
    const Type type = static_cast<Type>(turn < 3 ? turn : i / 5 % 3);
    Draw draw(mix_bits(std::stoull(argv[2])) + mix_bits(i), type, Range::full);
    const PathCase c = tangle(draw);
    Polygons<double> pieces;
    const char* flaw =
        turn < 3 ? with_scalar(type, [&]<class T>(T) { return flaw_of_clip<T>(c, draw, pieces); })
                 : flaw_of_tile(c, turn == 3 ? 8 : 4096, draw, pieces);
    visible += pieces.ends.empty() ? 0 : 1;
    if (flaw != nullptr && ++wrong <= 5)
      fmt::print(stderr, "{}, {}: {}\n", i, flaw, case_line(polygon_task().shape, rows_of(c)));
  }
  fmt::print("{} {}\n", visible, wrong);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
