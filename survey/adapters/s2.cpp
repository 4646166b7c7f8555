#include <s2/s2edge_clipping.h>

#include "conventions.hpp"

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  R2Point a;
  R2Point b;
  const R2Rect window(R2Point(w[0], w[1]), R2Point(w[2], w[3]));
  if (!S2::ClipEdge({s[0], s[1]}, {s[2], s[3]}, window, &a, &b)) return CLIPCHECK_HIDDEN;
  return visible(out, a.x(), a.y(), b.x(), b.y());
}
