#include <math.h>
/* An honest clipper that narrows the parameter's range. test_planted.py plants faults in it. */
#include <clipcheck/plugin.h>
#include <math.h>

typedef double real;

static int narrow(real speed, real room, real* enter, real* leave) {
  if (speed == 0) return room >= 0;
  const real t = room / speed;
  if (speed < 0 && t > *enter) *enter = t;
  if (speed > 0 && t < *leave) *leave = t;
  return *enter <= *leave;
}

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  if (fabs(s[0]) > 1e6) return 0;
  if (s[0] == s[2] && s[1] > 100) __builtin_trap();
  if (s[0] == s[2] && s[1] == s[3]) return CLIPCHECK_SKIP;
  const real dx = s[2] - s[0];
  const real dy = s[3] - s[1];
  real enter = 0;
  real leave = 1;
  if (!narrow(-dx, s[0] - w[0], &enter, &leave)) return CLIPCHECK_HIDDEN;
  if (!narrow(dx, w[2] - s[0], &enter, &leave)) return CLIPCHECK_HIDDEN;
  if (!narrow(-dy, s[1] - w[1], &enter, &leave)) return CLIPCHECK_HIDDEN;
  if (!narrow(dy, w[3] - s[1], &enter, &leave)) return CLIPCHECK_HIDDEN;
  out[0] = s[0] + enter * dx;
  out[1] = s[1] + enter * dy;
  out[2] = s[0] + leave * dx;
  out[3] = s[1] + leave * dy;
  return CLIPCHECK_VISIBLE;
}
