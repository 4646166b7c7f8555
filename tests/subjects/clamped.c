/* An honest polygon clipper that splits each edge at the lines of the sides, and clamps the parts
 * to the window. planted.py plants faults in it. */
#include <clipcheck/plugin.h>
#include <math.h>

static void add_clamped(double x, double y, const double* w, struct clipcheck_paths* out) {
  out->add(out, fmin(fmax(x, w[0]), w[2]), fmin(fmax(y, w[1]), w[3]));
}

static void add_edge(const double* a, const double* b, const double* w,
                     struct clipcheck_paths* out) {
  double splits[4];
  int count = 0;
  for (int side = 0; side < 4; ++side) {
    if ((a[side % 2] < w[side]) == (b[side % 2] < w[side])) continue;
    const double t = (w[side] - a[side % 2]) / (b[side % 2] - a[side % 2]);
    int i = count++;
    for (; i > 0 && splits[i - 1] > t; --i) splits[i] = splits[i - 1];
    splits[i] = t;
  }
  add_clamped(a[0], a[1], w, out);
  for (int i = 0; i < count; ++i) {
    add_clamped(a[0] + splits[i] * (b[0] - a[0]), a[1] + splits[i] * (b[1] - a[1]), w, out);
  }
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      struct clipcheck_paths* out) {
  for (size_t r = 0, start = 0; r < rings; start = ends[r++]) {
    for (size_t i = start; i < ends[r]; ++i) {
      const size_t next = i + 1 < ends[r] ? i + 1 : start;
      add_edge(xy + 2 * i, xy + 2 * next, w, out);
    }
    out->end(out);
  }
  return 1;
}
