#include <clipcheck/plugin.h>

#include "gd.c" /* clip_1d is static. */

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  int v[4] = {s[0], s[1], s[2], s[3]};
  if (!clip_1d(&v[0], &v[1], &v[2], &v[3], w[0], w[2])) return CLIPCHECK_HIDDEN;
  if (!clip_1d(&v[1], &v[0], &v[3], &v[2], w[1], w[3])) return CLIPCHECK_HIDDEN;
  for (int i = 0; i < 4; ++i) out[i] = v[i];
  return CLIPCHECK_VISIBLE;
}
