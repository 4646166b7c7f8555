#include <clipcheck/plugin.h>

#include "gadgets.c" /* clip_line is static. */

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  BoundingBox box = {.xleft = w[0], .xright = w[2], .ybot = w[1], .ytop = w[3]};
  int v[4] = {s[0], s[1], s[2], s[3]};
  clip_area = &box;
  if (!clip_line(&v[0], &v[1], &v[2], &v[3])) return CLIPCHECK_HIDDEN;
  for (int i = 0; i < 4; ++i) out[i] = v[i];
  return CLIPCHECK_VISIBLE;
}
