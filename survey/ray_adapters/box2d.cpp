#include <box2d/b2_collision.h>
#include <clipcheck/plugin.h>

namespace {

b2Vec2 vector(const double* v) { return {static_cast<float>(v[0]), static_cast<float>(v[1])}; }

}  // namespace

int clipcheck_ray_distance(const double* ray, const double* box, double* out) {
  const b2AABB bounds{vector(box), vector(box + 2)};
  b2RayCastOutput found{};
  if (!bounds.RayCast(&found, {vector(ray), vector(ray + 2), 1})) return 0;
  *out = found.fraction;
  return 1;
}
