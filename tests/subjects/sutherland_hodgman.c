/* An honest polygon clipper that cuts each ring by one side after another, and leaves bridges.
 * planted.py plants faults in it. */
#include <clipcheck/plugin.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
  double at[2];
} Vertex;

static int keeps(Vertex p, const double* w, int side) {
  return side < 2 ? p.at[side] >= w[side] : p.at[side - 2] <= w[side];
}

static Vertex cut(Vertex a, Vertex b, int axis, double bound) {
  const double t = (bound - a.at[axis]) / (b.at[axis] - a.at[axis]);
  Vertex p;
  p.at[axis] = bound;
  p.at[1 - axis] = a.at[1 - axis] + t * (b.at[1 - axis] - a.at[1 - axis]);
  return p;
}

static size_t pass(const Vertex* from, size_t n, const double* w, int side, Vertex* to) {
  size_t count = 0;
  for (size_t i = 0; i < n; ++i) {
    const Vertex a = from[i];
    const Vertex b = from[(i + 1) % n];
    if (keeps(a, w, side)) to[count++] = a;
    if (keeps(a, w, side) != keeps(b, w, side)) to[count++] = cut(a, b, side % 2, w[side]);
  }
  return count;
}

static void clip_ring(const double* xy, size_t n, const double* w, struct clipcheck_paths* out) {
  Vertex* buffers[2] = {malloc(16 * n * sizeof(Vertex)), malloc(16 * n * sizeof(Vertex))};
  for (size_t i = 0; i < n; ++i) buffers[0][i] = (Vertex){{xy[2 * i], xy[2 * i + 1]}};
  for (int side = 0; side < 4; ++side) {
    n = pass(buffers[side % 2], n, w, side, buffers[1 - side % 2]);
  }
  for (size_t i = 0; i < n; ++i) out->add(out, buffers[0][i].at[0], buffers[0][i].at[1]);
  out->end(out);
  free(buffers[0]);
  free(buffers[1]);
}

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      struct clipcheck_paths* out) {
  for (size_t r = 0, start = 0; r < rings; start = ends[r++]) {
    clip_ring(xy + 2 * start, ends[r] - start, w, out);
  }
  return 1;
}
