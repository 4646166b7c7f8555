#include <Imath/ImathBoxAlgo.h>
#include <clipcheck/plugin.h>

int clipcheck_ray_entry(const double* ray, const double* box, double* out) {
  Imath::Line3d line;
  line.pos = {ray[0], ray[1], ray[2]};
  line.dir = {ray[3], ray[4], ray[5]};
  const Imath::Box3d bounds({box[0], box[1], box[2]}, {box[3], box[4], box[5]});
  Imath::V3d point;
  if (!Imath::intersects(bounds, line, point)) return 0;
  for (int k = 0; k < 3; ++k) out[k] = point[k];
  return 1;
}
