#include <clipcheck/plugin.h>

#include "geo/geo.hpp"

int clipcheck_clip(const double segment[4], const double window[4], double out[4]) {
  return geo::clip(segment, window, out) ? 1 : 0;
}
