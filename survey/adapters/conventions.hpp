// The domains that adapters.toml declares, over a plug-in's arguments.
#pragma once

#include <clipcheck/plugin.h>

#include <algorithm>
#include <climits>

/// A pixel rectangle holds x..x + width - 1.
inline double pixel_width(const double w[4]) { return w[2] - w[0] + 1; }
inline double pixel_height(const double w[4]) { return w[3] - w[1] + 1; }

inline bool fits_pixel_rectangle(const double w[4]) {
  return std::max({pixel_width(w), pixel_height(w), w[2] + 1, w[3] + 1}) <= INT_MAX;
}

inline int visible(double out[4], double x1, double y1, double x2, double y2) {
  const double piece[] = {x1, y1, x2, y2};
  std::copy_n(piece, 4, out);
  return CLIPCHECK_VISIBLE;
}
