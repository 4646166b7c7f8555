/* Cohen-Sutherland. It can loop for ever near a corner, and never leaves the window. */
#include <clipcheck/plugin.h>

static int code(double x, double y, const double w[4]) {
  return (x < w[0] ? 1 : x > w[2] ? 2 : 0) | (y < w[1] ? 4 : y > w[3] ? 8 : 0);
}

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  double x0 = s[0], y0 = s[1], x1 = s[2], y1 = s[3];
  int a = code(x0, y0, w), b = code(x1, y1, w);
  while (a | b) {
    if (a & b) return CLIPCHECK_HIDDEN;
    const int c = a ? a : b;
    double x = c & 1 ? w[0] : w[2], y = c & 4 ? w[1] : w[3];
    if (c & 12) {
      x = x0 + (x1 - x0) * (y - y0) / (y1 - y0);
    } else {
      y = y0 + (y1 - y0) * (x - x0) / (x1 - x0);
    }
    if (a) {
      x0 = x, y0 = y, a = code(x, y, w);
    } else {
      x1 = x, y1 = y, b = code(x, y, w);
    }
  }
  out[0] = x0, out[1] = y0, out[2] = x1, out[3] = y1;
  return CLIPCHECK_VISIBLE;
}
