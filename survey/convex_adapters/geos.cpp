#include <clipcheck/plugin.h>
#include <geos_c.h>

#include <vector>

namespace {

GEOSGeometry* polygon(GEOSContextHandle_t geos, const double* xy, size_t count) {
  std::vector<double> closed(xy, xy + 2 * count);
  closed.insert(closed.end(), {xy[0], xy[1]});
  GEOSCoordSequence* ring = GEOSCoordSeq_copyFromBuffer_r(geos, closed.data(), count + 1, 0, 0);
  return GEOSGeom_createPolygon_r(geos, GEOSGeom_createLinearRing_r(geos, ring), nullptr, 0);
}

}  // namespace

int clipcheck_convex(const double* xy, size_t count, const double* window, size_t sides,
                     clipcheck_paths* out) {
  static GEOSContextHandle_t geos = GEOS_init_r();
  GEOSGeometry* a = polygon(geos, xy, count);
  GEOSGeometry* b = polygon(geos, window, sides);
  GEOSGeometry* common = GEOSIntersection_r(geos, a, b);
  for (int i = 0; i < GEOSGetNumGeometries_r(geos, common); ++i) {
    const GEOSGeometry* part = GEOSGetGeometryN_r(geos, common, i);
    if (GEOSGeomTypeId_r(geos, part) != GEOS_POLYGON) continue;
    const GEOSCoordSequence* ring = GEOSGeom_getCoordSeq_r(geos, GEOSGetExteriorRing_r(geos, part));
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(geos, ring, &size);
    for (unsigned k = 0; k < size; ++k) {
      double x = 0;
      double y = 0;
      GEOSCoordSeq_getXY_r(geos, ring, k, &x, &y);
      out->add(out, x, y);
    }
    out->end(out);
  }
  for (GEOSGeometry* one : {a, b, common}) GEOSGeom_destroy_r(geos, one);
  return CLIPCHECK_VISIBLE;
}
