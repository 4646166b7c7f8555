#include <stdlib.h>

#include "plot.h"

void plot_to_device(const double* line); /* No source defines it. */

void plot_draw(const double* line) { plot_to_device(line); }

int plot_clip(double* line, const double* view) {
  const int first = plot_outcode(line, view);
  const int second = plot_outcode(line + 2, view);
  if (first & second) return 0;
  double* t = calloc(2, sizeof(double));
  t[1] = 1;
  for (int side = 0; side < PLOT_SIDES; ++side) {
    const double cut = (view[side] - line[side % 2]) / (line[side % 2 + 2] - line[side % 2]);
    if ((first >> side & 1) && cut > t[0]) t[0] = cut;
    if ((second >> side & 1) && cut < t[1]) t[1] = cut;
  }
  const int visible = t[0] <= t[1];
  for (int axis = 0; axis < 2; ++axis) {
    const double run = line[axis + 2] - line[axis];
    line[axis + 2] = line[axis] + t[1] * run;
    line[axis] += t[0] * run;
  }
  free(t);
  return visible;
}
