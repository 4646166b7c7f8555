/* Honest tests of a ray against a box. DESIGN 0 narrows by slabs, 1 takes the farthest of the near
 * planes and checks the point, and 2 looks for a separating axis. test_rays.py plants faults. */
#include <clipcheck/plugin.h>
#include <math.h>

#if DESIGN == 0
int clipcheck_ray_distance(const double* ray, const double* box, double* out) {
  double enter = -INFINITY;
  double leave = INFINITY;
  for (int k = 0; k < 3; ++k) {
    const double from = ray[k];
    const double run = ray[3 + k];
    if (run == 0) {
      if (from < box[k] || from > box[3 + k]) return 0;
      continue;
    }
    const double to_low = (box[k] - from) / run;
    const double to_high = (box[3 + k] - from) / run;
    enter = fmax(enter, fmin(to_low, to_high));
    leave = fmin(leave, fmax(to_low, to_high));
  }
  if (enter > leave || leave < 0) return 0;
  *out = fmax(enter, 0);
  return 1;
}
#elif DESIGN == 1
int clipcheck_ray_entry(const double* ray, const double* box, double* out) {
  double t = 0;
  int face = -1;
  for (int k = 0; k < 3; ++k) {
    out[k] = fmin(fmax(ray[k], box[k]), box[3 + k]);
    if (out[k] == ray[k]) continue;
    if ((out[k] - ray[k]) * ray[3 + k] <= 0) return 0;
    if ((out[k] - ray[k]) / ray[3 + k] <= t) continue;
    t = (out[k] - ray[k]) / ray[3 + k];
    face = k;
  }
  for (int k = 0; k < 3; ++k) {
    if (k == face) continue;
    const double reach = t * ray[3 + k];
    const double slack = 0x1p-51 * fabs(reach);
    if (reach + slack < box[k] - ray[k] || reach - slack > box[3 + k] - ray[k]) return 0;
    out[k] = ray[k] + reach;
  }
  return 1;
}
#else
int clipcheck_ray_hit(const double* ray, const double* box) {
  const double* run = ray + 3;
  double near[3];
  double far[3];
  for (int k = 0; k < 3; ++k) {
    near[k] = run[k] < 0 ? ray[k] - box[3 + k] : box[k] - ray[k];
    far[k] = run[k] < 0 ? ray[k] - box[k] : box[3 + k] - ray[k];
    if (far[k] < 0 || (run[k] == 0 && near[k] > 0)) return 0;
  }
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      if (near[i] * fabs(run[j]) > far[j] * fabs(run[i])) return 0;
    }
  }
  return 1;
}
#endif
