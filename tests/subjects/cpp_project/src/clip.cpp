#include "geo/geo.hpp"

bool geo::clip(const double* segment, const double* window, double* out) {
  Span span{0, 1};
  for (int i = 0; i < GEO_AXES; ++i) {
    const double step = segment[i + 2] - segment[i];
    const auto rest = narrowed(span, segment[i], step, window[i], window[i + 2]);
    if (!rest) return false;
    span = *rest;
  }
  const auto [first, last] = span;
  for (int i = 0; i < GEO_AXES; ++i) {
    out[i] = along(segment[i], segment[i + 2], first);
    out[i + 2] = along(segment[i], segment[i + 2], last);
  }
  return true;
}
