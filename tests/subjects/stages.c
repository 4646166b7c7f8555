/* An honest polyline clipper that passes each vertex through one stage for each side. */
#include <clipcheck/plugin.h>

struct Stage {
  double last[2];
  int started;
};

static int beyond(const double* p, const double* w, int side) {
  return side < 2 ? p[side] < w[side] : p[side - 2] > w[side];
}

static void lift_pen(struct Stage* stages, int side, struct clipcheck_paths* out) {
  for (; side < 4; ++side) stages[side].started = 0;
  out->end(out);
}

static void feed(struct Stage* stages, int side, const double* p, const double* w,
                 struct clipcheck_paths* out) {
  if (side == 4) {
    out->add(out, p[0], p[1]);
    return;
  }
  struct Stage* stage = stages + side;
  const int axis = side % 2, is_out = beyond(p, w, side);
  if (stage->started && beyond(stage->last, w, side) != is_out) {
    const double* in = is_out ? stage->last : p;
    const double* far = is_out ? p : stage->last;
    const double t = (w[side] - in[axis]) / (far[axis] - in[axis]);
    double cut[2];
    cut[axis] = w[side];
    cut[1 - axis] = in[1 - axis] + t * (far[1 - axis] - in[1 - axis]);
    feed(stages, side + 1, cut, w, out);
    if (is_out) lift_pen(stages, side + 1, out);
  }
  if (!is_out) feed(stages, side + 1, p, w, out);
  *stage = (struct Stage){{p[0], p[1]}, 1};
}

int clipcheck_polyline(const double* xy, size_t n, const double w[4], struct clipcheck_paths* out) {
  struct Stage stages[4] = {0};
  for (size_t i = 0; i < n; ++i) feed(stages, 0, xy + 2 * i, w, out);
  return 1;
}
