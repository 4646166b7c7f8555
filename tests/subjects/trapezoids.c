/* An honest polygon clipper that fills, for each edge, the part of the window below it. By the
 * even-odd rule, those parts add up to the answer. */
#include <clipcheck/plugin.h>
#include <math.h>

static double clamp(double v, double low, double high) { return fmin(fmax(v, low), high); }

/* The other coordinate of the edge where that on `axis` is `v`. */
static double where(const double* a, const double* b, int axis, double v) {
  if (v == b[axis]) return b[1 - axis];
  return a[1 - axis] + (v - a[axis]) / (b[axis] - a[axis]) * (b[1 - axis] - a[1 - axis]);
}

/* `a` is left of `b`. */
static void fill_below(const double* a, const double* b, const double* w,
                       struct clipcheck_paths* out) {
  const double left = fmax(a[0], w[0]), right = fmin(b[0], w[2]);
  if (left >= right) return;
  const double from = where(a, b, 0, left), to = where(a, b, 0, right);
  out->add(out, left, w[1]);
  out->add(out, left, clamp(from, w[1], w[3]));
  for (int i = 0; i < 2; ++i) {
    const double level = w[(from < to) == (i == 0) ? 1 : 3];
    if ((from < level) != (to < level))
      out->add(out, clamp(where(a, b, 1, level), left, right), level);
  }
  out->add(out, right, clamp(to, w[1], w[3]));
  out->add(out, right, w[1]);
  out->end(out);
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      struct clipcheck_paths* out) {
  for (size_t r = 0, start = 0; r < rings; start = ends[r++]) {
    for (size_t i = start; i < ends[r]; ++i) {
      const double* a = xy + 2 * i;
      const double* b = xy + 2 * (i + 1 < ends[r] ? i + 1 : start);
      fill_below(a[0] < b[0] ? a : b, a[0] < b[0] ? b : a, w, out);
    }
  }
  return 1;
}
