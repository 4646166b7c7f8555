#include <geos_c.h>

#include <sstream>

#include "convex_call.hpp"

namespace {

GEOSGeometry* from_text(const Numbers& xy) {
  std::ostringstream text;
  text.precision(17);
  text << "POLYGON ((";
  for (std::size_t i = 0; i < xy.size(); i += 2) text << xy[i] << ' ' << xy[i + 1] << ", ";
  text << xy[0] << ' ' << xy[1] << "))";
  return GEOSGeomFromWKT(text.str().c_str());
}

}  // namespace

Numbers call(const Numbers& first, const Numbers& second) {
  initGEOS(nullptr, nullptr);
  const GEOSGeometry* both = GEOSIntersection(from_text(first), from_text(second));
  Numbers xy;
  for (int i = 0; i < GEOSGetNumGeometries(both); ++i) {
    const GEOSGeometry* part = GEOSGetGeometryN(both, i);
    if (GEOSGeom_getDimensions(part) < 2 || GEOSisEmpty(part) != 0) continue;
    const GEOSGeometry* shell = GEOSGetExteriorRing(part);
    const std::size_t start = xy.size();
    xy.resize(start + 2 * GEOSGetNumCoordinates(shell));
    GEOSCoordSeq_copyToBuffer(GEOSGeom_getCoordSeq(shell), &xy[start], 0, 0);
  }
  return xy;
}
