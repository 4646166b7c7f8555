#include <geos_c.h>

#include "call.hpp"

Output call(const Input& in) {
  initGEOS(nullptr, nullptr);
  const GEOSGeometry* polygon = GEOSWKTReader_read(GEOSWKTReader_create(), in.wkt);
  const GEOSGeometry* clipped = GEOSClipByRect(polygon, in.left, in.bottom, in.right, in.top);
  if (clipped == nullptr) std::abort();
  Output out;
  const auto note = [](double* x, double* y, void* list) {
    static_cast<Output*>(list)->insert(static_cast<Output*>(list)->end(), {*x, *y});
    return 1;
  };
  GEOSGeom_transformXY(clipped, note, &out);
  return out;
}
