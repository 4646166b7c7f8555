#include <agg_clip_liang_barsky.h>
#include <clipcheck/plugin.h>

int clipcheck_polygon(const double* xy, const size_t* ends, size_t rings, const double w[4],
                      clipcheck_paths* out) {
  const agg::rect_d box(w[0], w[1], w[2], w[3]);
  for (size_t r = 0, start = 0; r < rings; start = ends[r++]) {
    for (size_t i = start; i < ends[r]; ++i) {
      const double* a = xy + 2 * i;
      const double* b = i + 1 < ends[r] ? a + 2 : xy + 2 * start;
      double x[8] = {b[0]};
      double y[8] = {b[1]};
      const unsigned flags = agg::clipping_flags(b[0], b[1], box);
      const unsigned count = agg::clipping_flags(a[0], a[1], box) == flags
                                 ? unsigned{flags == 0}
                                 : agg::clip_liang_barsky(a[0], a[1], b[0], b[1], box, x, y);
      for (unsigned k = 0; k < count; ++k) out->add(out, x[k], y[k]);
    }
    out->end(out);
  }
  return CLIPCHECK_VISIBLE;
}
