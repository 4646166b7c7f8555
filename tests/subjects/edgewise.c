/* An honest polyline clipper that clips each edge by its range of t. planted.py plants faults. */
#include <clipcheck/plugin.h>
#include <math.h>

static int inside(const double* p, const double* w) {
  return w[0] <= p[0] && p[0] <= w[2] && w[1] <= p[1] && p[1] <= w[3];
}

static int narrow(const double* a, const double* b, const double* w, double* t) {
  for (int side = 0; side < 4; ++side) {
    const double outward = side < 2 ? -1 : 1;
    const double at_a = outward * (a[side % 2] - w[side]);
    const double at_b = outward * (b[side % 2] - w[side]);
    if (at_a > 0 && at_b > 0) return 0;
    if (at_a > 0) t[0] = fmax(t[0], at_a / (at_a - at_b));
    if (at_b > 0) t[1] = fmin(t[1], at_a / (at_a - at_b));
  }
  return t[0] <= t[1];
}

static void add_at(const double* a, const double* b, double t, struct clipcheck_paths* out) {
  out->add(out, a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]));
}

int clipcheck_polyline(const double* xy, size_t n, const double w[4], struct clipcheck_paths* out) {
  if (inside(xy, w)) out->add(out, xy[0], xy[1]);
  for (size_t i = 1; i < n; ++i) {
    const double* a = xy + 2 * i - 2;
    const double* b = xy + 2 * i;
    double t[2] = {0, 1};
    if (!narrow(a, b, w, t)) continue;
    if (!inside(a, w)) add_at(a, b, t[0], out);
    if (inside(b, w)) {
      out->add(out, b[0], b[1]);
    } else {
      add_at(a, b, t[1], out);
      out->end(out);
    }
  }
  return 1;
}
