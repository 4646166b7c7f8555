#include <algorithm>

#include "geo/geo.hpp"

std::optional<geo::Span> geo::narrowed(Span span, double start, double step, double low,
                                       double high) {
  if (step == 0) return start < low || start > high ? std::nullopt : std::optional(span);
  const double a = (low - start) / step;
  const double b = (high - start) / step;
  span = {std::max(span.first, std::min(a, b)), std::min(span.last, std::max(a, b))};
  return span.is_empty() ? std::nullopt : std::optional(span);
}
