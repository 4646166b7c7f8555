// Cuts each ring and polygon of the countries into every tile that its bounding box meets.
#include <agg_conv_clip_polygon.h>
#include <agg_path_storage.h>
#include <benchmark/benchmark.h>
#include <geos_c.h>
#include <malloc.h>

#include <map>
#include <memory>

#include "clipcheck/tile.hpp"
#include "shapes/path/rows.hpp"
#include "tests/bench/bench.hpp"
#include "tests/geos/hard_shapes.hpp"
#include "tests/geos/maps.hpp"

namespace clipcheck::bench {
namespace {

struct Region {
  Paths<double> rings;
  std::vector<Window<double>> tiles = tiles_under(rings);
  Geos polygon = geos_polygon(rings, 0, rings.ends.size());
  Geos line = {GEOSGeom_createLineString(
                   GEOSCoordSeq_copyFromBuffer(&rings.points[0].x, rings.ends[0], 0, 0)),
               GEOSGeom_destroy};
};

/// Each ring alone, or the polygons that are valid.
const std::vector<Region>& regions(bool whole) {
  static const auto both = [] {
    initGEOS(nullptr, nullptr);
    std::array<std::vector<Region>, 2> made;
    for (const Paths<double>& polygon : country_polygons()) {
      for (const Path ring : each_path(polygon))
        made[0].push_back({{{ring.begin(), ring.end()}, {ring.size()}}});
      if (Region region{polygon}; GEOSisValid(region.polygon.get()) == 1)
        made[1].push_back(std::move(region));
    }
    return made;
  }();
  return both.at(whole ? 1 : 0);
}

template <double Point<double>::*axis, double Point<double>::*other, int outward>
void cut_by_side(Path from, double bound, Points& to) {
  to.clear();
  if (from.empty()) return;
  Point<double> a = from.back();
  for (const Point<double>& b : from) {
    const bool is_out = outward < 0 ? b.*axis < bound : b.*axis > bound;
    if (is_out != (outward < 0 ? a.*axis < bound : a.*axis > bound)) {
      Point<double>& cut = to.emplace_back();
      cut.*axis = bound;
      cut.*other = a.*other + (bound - a.*axis) / (b.*axis - a.*axis) * (b.*other - a.*other);
    }
    if (!is_out) to.push_back(b);
    a = b;
  }
}

void sutherland_hodgman(Path ring, const Window<double>& w, Points& out) {
  using P = Point<double>;
  static Points between;
  cut_by_side<&P::x, &P::y, -1>(ring, w.xmin, between);
  cut_by_side<&P::x, &P::y, 1>(between, w.xmax, out);
  cut_by_side<&P::y, &P::x, -1>(out, w.ymin, between);
  cut_by_side<&P::y, &P::x, 1>(between, w.ymax, out);
}

void agg_polygon(Path ring, const Window<double>& w, Points& out) {
  agg::poly_plain_adaptor<double> path(&ring[0].x, ring.size(), true);
  agg::conv_clip_polygon<decltype(path)> clipped(path);
  clipped.clip_box(w.xmin, w.ymin, w.xmax, w.ymax);
  clipped.rewind(0);
  out.clear();
  for (Point<double> p{}; agg::is_vertex(clipped.vertex(&p.x, &p.y));) out.push_back(p);
}

void geos(const GEOSGeometry* geometry, const Window<double>& w) {
  GEOSGeom_destroy(GEOSClipByRect(geometry, w.xmin, w.ymin, w.xmax, w.ymax));
}

void geos_overlay(const Region& region, const Window<double>& w) {
  const Geos box(GEOSGeom_createRectangle(w.xmin, w.ymin, w.xmax, w.ymax), GEOSGeom_destroy);
  GEOSGeom_destroy(GEOSIntersection(region.polygon.get(), box.get()));
}

void geos_on_grid(const Region& region, const Window<double>& w) {
  const Geos box(GEOSGeom_createRectangle(w.xmin, w.ymin, w.xmax, w.ymax), GEOSGeom_destroy);
  const double cell = (w.xmax - w.xmin) / Tile{}.extent;
  GEOSGeom_destroy(GEOSIntersectionPrec(region.polygon.get(), box.get(), cell));
}

/// `cut(region, tile)` is timed for each vertex that it is given.
template <class Cut>
void add_cutter(const std::string& name, Cut cut) {
  add(name + "/1:10m countries", [cut, &all = regions(name.starts_with("polygon"))] {
    std::size_t vertices = 0;
    for (const Region& region : all) {
      for (const Window<double>& tile : region.tiles) cut(region, tile);
      vertices += region.tiles.size() * region.rings.points.size();
    }
    return vertices;
  });
}

void geos_hit(const GEOSGeometry* geometry, const Window<double>& w) {
  // Making the rectangle is not what is timed.
  static std::map<std::pair<double, double>, Geos> boxes;
  Geos& box = boxes[{w.xmin, w.ymin}];
  if (!box) box = {GEOSGeom_createRectangle(w.xmin, w.ymin, w.xmax, w.ymax), GEOSGeom_destroy};
  benchmark::DoNotOptimize(GEOSIntersects(box.get(), geometry));
}

}  // namespace

void add_tiles() {
  static Paths<double> out;
  static Polygons<double> pieces;
  const auto by_sides = [](const Region& r, const auto& w) {
    for (const Path ring : each_path(r.rings)) sutherland_hodgman(ring, w, out.points);
  };
  const auto by_rect = [](const Region& r, const auto& w) { geos(r.polygon.get(), w); };
  add_cutter("rings/Sutherland-Hodgman", [](const Region& r, const auto& w) {
    sutherland_hodgman(r.rings.points, w, out.points);
  });
  add_cutter("rings/AGG",
             [](const Region& r, const auto& w) { agg_polygon(r.rings.points, w, out.points); });
  add_cutter("rings/clip_ring",
             [](const Region& r, const auto& w) { clip_ring(r.rings.points, w, out.points); });
  add_cutter("rings/copy", [](const Region& r, const auto&) { out.points = r.rings.points; });
  add_cutter("polygons/Sutherland-Hodgman", by_sides);
  add_cutter("polygons/GEOSClipByRect", by_rect);
  add_cutter("polygons/GEOSIntersection", geos_overlay);
  add_cutter("polygons/clip_polygon",
             [](const Region& r, const auto& w) { clip_polygon(r.rings, w, pieces); });
  add_cutter("polygons/assume_valid", [](const Region& r, const auto& w) {
    clip_polygon(r.rings, w, pieces, assume_valid);
  });
  add_cutter("polygon tiles/GEOSIntersectionPrec", geos_on_grid);
  add_cutter("polygon tiles/clip_tile", [](const Region& r, const auto& w) {
    static Polygons<std::int32_t> cells;
    clip_tile(r.rings, {w}, cells);
  });
  add_cutter("lines/GEOS", [](const Region& r, const auto& w) { geos(r.line.get(), w); });
  add_cutter("lines/clip_polyline",
             [](const Region& r, const auto& w) { clip_polyline(r.rings.points, w, out); });
  add_cutter("polygon hits/GEOSIntersects",
             [](const Region& r, const auto& w) { geos_hit(r.polygon.get(), w); });
  add_cutter("polygon hits/intersects", [](const Region& r, const auto& w) {
    benchmark::DoNotOptimize(intersects(r.rings, w));
  });
  add_cutter("line hits/GEOSIntersects",
             [](const Region& r, const auto& w) { geos_hit(r.line.get(), w); });
  add_cutter("line hits/intersects", [](const Region& r, const auto& w) {
    benchmark::DoNotOptimize(intersects(r.rings.points, w));
  });
  // The heap is trimmed first, or only the larger size would pay for new pages.
  std::vector<HardShape> shapes(hard_shapes.begin(), hard_shapes.end());
  shapes.insert(shapes.end(), tangled_shapes.begin(), tangled_shapes.end());
  for (const int count : {10'000, 100'000}) {
    for (const auto& [name, make] : shapes) {
      add(
          std::string("growth/") + name + "/" + std::to_string(count),
          [c = make(count)] {
            Polygons<std::int32_t> result;
            clip_polygon(c.rings, c.window, result);
            return std::size_t{1};
          },
          [] { malloc_trim(0); });
    }
  }
}

}  // namespace clipcheck::bench
