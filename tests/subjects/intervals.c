/* Three honest ways to the range of t. DESIGN names one. */
#include <clipcheck/plugin.h>
#include <math.h>

int slabs(const double* s, const double* w, double* t) {
  for (int axis = 0; axis < 2; ++axis) {
    const double run = s[axis + 2] - s[axis];
    if (run == 0 && (s[axis] < w[axis] || s[axis] > w[axis + 2])) return 0;
    if (run == 0) continue;
    const double low = (w[axis] - s[axis]) / run, high = (w[axis + 2] - s[axis]) / run;
    t[0] = fmax(t[0], fmin(low, high));
    t[1] = fmin(t[1], fmax(low, high));
  }
  return t[0] <= t[1];
}

int distances(const double* s, const double* w, double* t) {
  for (int side = 0; side < 4; ++side) {
    const double outward = side < 2 ? -1 : 1;
    const double a = outward * (s[side % 2] - w[side]), b = outward * (s[side % 2 + 2] - w[side]);
    if (a > 0 && b > 0) return 0;
    if (a > 0) t[0] = fmax(t[0], a / (a - b));
    if (b > 0) t[1] = fmin(t[1], a / (a - b));
  }
  return t[0] <= t[1];
}

/* Each coordinate of each end goes to the nearest value within the window. */
int nearest(const double* s, const double* w, double* t) {
  for (int i = 0; i < 4; ++i) {
    const double target = fmin(fmax(s[i], w[i % 2]), w[i % 2 + 2]), other = s[(i + 2) % 4];
    if (target == s[i]) continue;
    if (target > s[i] ? other < target : other > target) return 0;
    const double at = (target - s[i % 2]) / (s[i % 2 + 2] - s[i % 2]);
    t[i / 2] = i < 2 ? fmax(t[0], at) : fmin(t[1], at);
  }
  return t[0] <= t[1];
}

int clipcheck_interval(const double s[4], const double w[4], double out[2]) {
  out[0] = 0;
  out[1] = 1;
  return DESIGN(s, w, out);
}
