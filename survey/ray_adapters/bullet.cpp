#include <bullet/LinearMath/btAabbUtil2.h>
#include <clipcheck/plugin.h>

namespace {

btVector3 vector(const double* v) { return {btScalar(v[0]), btScalar(v[1]), btScalar(v[2])}; }

}  // namespace

/// The inverse and its signs are made as Bullet's broad phase makes them.
int clipcheck_ray_hit(const double* ray, const double* box) {
  btVector3 inverse = vector(ray + 3);
  unsigned signs[3];
  for (int k = 0; k < 3; ++k) {
    inverse[k] = inverse[k] == 0 ? btScalar(BT_LARGE_FLOAT) : 1 / inverse[k];
    signs[k] = inverse[k] < 0 ? 1 : 0;
  }
  const btVector3 bounds[] = {vector(box), vector(box + 3)};
  btScalar t = 0;
  return btRayAabb2(vector(ray), inverse, signs, bounds, t, 0, SIMD_INFINITY) ? 1 : 0;
}

int clipcheck_ray_distance(const double* ray, const double* box, double* out) {
  btScalar t = 1;
  btVector3 normal;
  if (!btRayAabb(vector(ray), vector(ray + 3), vector(box), vector(box + 3), t, normal)) return 0;
  *out = t;
  return 1;
}
