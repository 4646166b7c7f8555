#include <geos_c.h>

#include <memory>
#include <stdexcept>
#include <vector>

#include "conventions.hpp"

namespace {

using Geometry = std::unique_ptr<GEOSGeometry, void (*)(GEOSGeometry*)>;

GEOSCoordSequence* sequence(const double* xy, size_t count) {
  [[maybe_unused]] static const bool started = (initGEOS(nullptr, nullptr), true);
  return GEOSCoordSeq_copyFromBuffer(xy, count, 0, 0);
}

Geometry clipped(GEOSGeometry* made, const double w[4]) {
  const Geometry input(made, GEOSGeom_destroy);
  Geometry result(GEOSClipByRect(made, w[0], w[1], w[2], w[3]), GEOSGeom_destroy);
  if (!result) throw std::runtime_error("GEOSClipByRect reported an exception");
  return result;
}

int meets(GEOSGeometry* made, const double w[4]) {
  const Geometry input(made, GEOSGeom_destroy);
  const Geometry box(GEOSGeom_createRectangle(w[0], w[1], w[2], w[3]), GEOSGeom_destroy);
  const char answer = GEOSIntersects(made, box.get());
  if (answer == 2) throw std::runtime_error("GEOSIntersects reported an exception");
  return answer == 1 ? CLIPCHECK_VISIBLE : CLIPCHECK_HIDDEN;
}

GEOSGeometry* new_polygon(const double* xy, const size_t* ends, size_t rings) {
  std::vector<GEOSGeometry*> made;
  for (size_t r = 0, start = 0; r < rings; start = ends[r++]) {
    std::vector<double> closed(xy + 2 * start, xy + 2 * ends[r]);
    closed.insert(closed.end(), xy + 2 * start, xy + 2 * start + 2);
    made.push_back(GEOSGeom_createLinearRing(sequence(closed.data(), closed.size() / 2)));
  }
  return GEOSGeom_createPolygon(made[0], made.data() + 1, rings - 1);
}

std::vector<double> numbers_of(const GEOSGeometry* line) {
  std::vector<double> xy(2 * static_cast<size_t>(GEOSGetNumCoordinates(line)));
  if (!xy.empty()) GEOSCoordSeq_copyToBuffer(GEOSGeom_getCoordSeq(line), xy.data(), 0, 0);
  return xy;
}

int add_paths(const GEOSGeometry* g, clipcheck_paths* out) {
  const int type = GEOSGeomTypeId(g);
  if (type > GEOS_POLYGON) {
    for (int i = 0; i < GEOSGetNumGeometries(g); ++i) add_paths(GEOSGetGeometryN(g, i), out);
  } else if (type == GEOS_POLYGON) {
    add_paths(GEOSGetExteriorRing(g), out);
    for (int i = 0; i < GEOSGetNumInteriorRings(g); ++i) add_paths(GEOSGetInteriorRingN(g, i), out);
  } else {
    const std::vector<double> xy = numbers_of(g);
    for (size_t i = 0; i < xy.size(); i += 2) out->add(out, xy[i], xy[i + 1]);
    out->end(out);
  }
  return CLIPCHECK_VISIBLE;
}

}  // namespace

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  const Geometry piece = clipped(GEOSGeom_createLineString(sequence(s, 2)), w);
  const std::vector<double> xy = numbers_of(piece.get());
  return xy.empty() ? CLIPCHECK_HIDDEN : visible(out, xy[0], xy[1], xy[xy.size() - 2], xy.back());
}

int clipcheck_polyline(const double* xy, size_t count, const double w[4], clipcheck_paths* out) {
  return add_paths(clipped(GEOSGeom_createLineString(sequence(xy, count)), w).get(), out);
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      clipcheck_paths* out) {
  return add_paths(clipped(new_polygon(xy, ends, rings), w).get(), out);
}

int clipcheck_polyline_hit(const double* xy, size_t count, const double w[4]) {
  return meets(GEOSGeom_createLineString(sequence(xy, count)), w);
}

int clipcheck_polygon_hit(const double* xy, const size_t* ends, size_t rings, const double w[4]) {
  return meets(new_polygon(xy, ends, rings), w);
}
