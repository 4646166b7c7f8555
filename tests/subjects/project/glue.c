#include <clipcheck/plugin.h>

#include "plot.h"

int clipcheck_clip(const double segment[4], const double window[4], double out[4]) {
  for (int i = 0; i < 4; ++i) out[i] = segment[i];
  return plot_clip(out, window);
}
