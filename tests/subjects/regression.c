/* A slab clipper with one known fault, and the regressions that a baseline must catch.
 * Write the baseline with --flags=-DSTAGE=0, or 3 for stage 4, and compare the others with it. */
#include <clipcheck/plugin.h>
#include <math.h>
#include <stdlib.h>

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  const int known_fault = s[0] < w[0] && s[2] == w[2] && s[3] >= w[1] && s[3] <= w[3];
  if (STAGE == 1 && (s[0] < w[0] || s[0] > w[2] || s[1] < w[1] || s[1] > w[3]) && !known_fault)
    return -1;                            /* Meant as "rejected", and read as "skip". */
  if (STAGE == 2 && known_fault) abort(); /* A wrong answer becomes a crash. */
  if (STAGE >= 3 && s[1] > w[3]) abort(); /* A known crash, */
  if (STAGE == 4 && s[0] == 0.5 * s[2] && s[1] < w[1] && s[3] > w[1] && s[0] != floor(s[0]))
    return 0; /* and a new fault behind it. */
  if (known_fault) return 0;
  double enter = 0, leave = 1;
  for (int k = 0; k < 2; ++k) {
    const double d = s[k + 2] - s[k];
    if (d == 0 && (s[k] < w[k] || s[k] > w[k + 2])) return 0;
    if (d == 0) continue;
    const double a = (w[k] - s[k]) / d, b = (w[k + 2] - s[k]) / d;
    enter = fmax(enter, fmin(a, b));
    leave = fmin(leave, fmax(a, b));
  }
  if (enter > leave) return 0;
  for (int k = 0; k < 2; ++k) {
    out[k] = s[k] + enter * (s[k + 2] - s[k]);
    out[k + 2] = s[k] + leave * (s[k + 2] - s[k]);
  }
  return 1;
}
