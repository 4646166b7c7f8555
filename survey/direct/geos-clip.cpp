#include <geos_c.h>

#include "call.hpp"

Output call(const Input& in) {
  initGEOS(nullptr, nullptr);
  char text[200];
  std::snprintf(text, sizeof text, "LINESTRING (%.17g %.17g, %.17g %.17g)", in.x1, in.y1, in.x2,
                in.y2);
  const GEOSGeometry* line = GEOSWKTReader_read(GEOSWKTReader_create(), text);
  const GEOSGeometry* clipped = GEOSClipByRect(line, in.left, in.bottom, in.right, in.top);
  if (clipped == nullptr) std::abort();
  Output out(2 * static_cast<std::size_t>(GEOSGetNumCoordinates(clipped)));
  if (!out.empty()) GEOSCoordSeq_copyToBuffer(GEOSGeom_getCoordSeq(clipped), out.data(), 0, 0);
  return out;
}
