/* Written against plugin.h of commit d016978. From inside the box it gives the way out. */
#include <clipcheck/plugin.h>
#include <math.h>

int clipcheck_ray_distance(const double* ray, const double* box, double* out) {
  double enter = -INFINITY;
  double leave = INFINITY;
  for (int k = 0; k < 3; ++k) {
    if (ray[3 + k] == 0 && (ray[k] < box[k] || ray[k] > box[3 + k])) return 0;
    if (ray[3 + k] == 0) continue;
    const double a = (box[k] - ray[k]) / ray[3 + k];
    const double b = (box[3 + k] - ray[k]) / ray[3 + k];
    enter = fmax(enter, fmin(a, b));
    leave = fmin(leave, fmax(a, b));
  }
  if (enter > leave || leave < 0) return 0;
  *out = enter < 0 ? leave : enter;
  return 1;
}
