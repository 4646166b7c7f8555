#pragma once

#include <optional>

namespace geo {

struct Span {
  double first, last;

  [[nodiscard]] bool is_empty() const { return first > last; }
};

/// The part of `span` in which `start + t * step` is from `low` to `high`.
std::optional<Span> narrowed(Span span, double start, double step, double low, double high);

double along(double from, double to, double t);

bool clip(const double* segment, const double* window, double* out);

}  // namespace geo
