// Cuts each ring of the countries into every tile that its bounding box meets.
#include <agg_conv_clip_polygon.h>
#include <agg_path_storage.h>
#include <benchmark/benchmark.h>
#include <geos_c.h>

#include <memory>

#include "shapes/path/rows.hpp"
#include "tests/bench/bench.hpp"

namespace clipcheck::bench {
namespace {

constexpr double tile_degrees = 11.25;

struct Ring {
  Path points;
  std::vector<Window<double>> tiles;
  std::shared_ptr<GEOSGeometry> polygon, line;
};

std::vector<Ring> make_rings() {
  initGEOS(nullptr, nullptr);
  std::vector<Ring> rings;
  for (const Path path : each_path(countries())) {
    const auto sequence = [&] {
      return GEOSCoordSeq_copyFromBuffer(&path[0].x, path.size(), 0, 0);
    };
    Ring& ring = rings.emplace_back(
        Ring{path,
             {},
             {GEOSGeom_createPolygon(GEOSGeom_createLinearRing(sequence()), nullptr, 0),
              GEOSGeom_destroy},
             {GEOSGeom_createLineString(sequence()), GEOSGeom_destroy}});
    const Window<double> box = box_of(path);
    const auto cell = [](double v) { return static_cast<int>(std::floor(v / tile_degrees)); };
    for (int x = cell(box.xmin); x <= cell(box.xmax); ++x) {
      for (int y = cell(box.ymin); y <= cell(box.ymax); ++y) {
        ring.tiles.push_back(
            {x * tile_degrees, y * tile_degrees, (x + 1) * tile_degrees, (y + 1) * tile_degrees});
      }
    }
  }
  return rings;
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

/// `cut(ring, tile)` is timed for each vertex that it is given.
template <class Cut>
void add_cutter(const std::string& name, Cut cut) {
  static const std::vector<Ring> rings = make_rings();
  add(name + "/1:10m countries", [cut] {
    std::size_t vertices = 0;
    for (const Ring& ring : rings) {
      for (const Window<double>& tile : ring.tiles) cut(ring, tile);
      vertices += ring.tiles.size() * ring.points.size();
    }
    return vertices;
  });
}

}  // namespace

void add_tiles() {
  static Paths<double> out;
  add_cutter("rings/Sutherland-Hodgman",
             [](const Ring& r, const auto& w) { sutherland_hodgman(r.points, w, out.points); });
  add_cutter("rings/AGG",
             [](const Ring& r, const auto& w) { agg_polygon(r.points, w, out.points); });
  add_cutter("rings/GEOS", [](const Ring& r, const auto& w) { geos(r.polygon.get(), w); });
  add_cutter("rings/clip_ring",
             [](const Ring& r, const auto& w) { clip_ring(r.points, w, out.points); });
  add_cutter("rings/copy", [](const Ring& r, const auto&) {
    out.points.assign(r.points.begin(), r.points.end());
  });
  add_cutter("lines/GEOS", [](const Ring& r, const auto& w) { geos(r.line.get(), w); });
  add_cutter("lines/clip_polyline",
             [](const Ring& r, const auto& w) { clip_polyline(r.points, w, out); });
}

}  // namespace clipcheck::bench
