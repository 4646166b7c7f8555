// Three tests of a ray against a box. Each narrows the t that count, one pair of planes at a time.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

namespace clipcheck {

template <class T>
struct SlabRay {
  std::size_t axes;
  T origin[3], direction[3], low[3], high[3];
  T enter, leave;  ///< The t that count at first, and those in the box in the end.
};

/// Kay and Kajiya 1986: it divides, and takes a ray that is parallel to the planes apart.
template <class T>
bool plain_slabs(SlabRay<T>& r) {
  for (std::size_t k = 0; k < r.axes; ++k) {
    if (r.direction[k] == 0) {
      if (r.origin[k] < r.low[k] || r.origin[k] > r.high[k]) return false;
      continue;
    }
    const T to_low = (r.low[k] - r.origin[k]) / r.direction[k];
    const T to_high = (r.high[k] - r.origin[k]) / r.direction[k];
    r.enter = std::max(r.enter, std::min(to_low, to_high));
    r.leave = std::min(r.leave, std::max(to_low, to_high));
  }
  return r.enter <= r.leave;
}

/// Williams, Barrus, Morley and Shirley 2005: it multiplies by the inverse, whose sign picks the
/// near plane even for -0. The NaN of a ray in a plane fails both comparisons, and narrows nothing.
template <class T>
bool inverse_slabs(SlabRay<T>& r) {
  for (std::size_t k = 0; k < r.axes; ++k) {
    const T inverse = 1 / r.direction[k];
    const T near = ((inverse < 0 ? r.high[k] : r.low[k]) - r.origin[k]) * inverse;
    const T far = ((inverse < 0 ? r.low[k] : r.high[k]) - r.origin[k]) * inverse;
    if (near > r.enter) r.enter = near;
    if (far < r.leave) r.leave = far;
  }
  const T endless = std::numeric_limits<T>::infinity();
  return r.enter <= r.leave && r.enter != endless && r.leave != -endless;
}

/// Ize 2013: the far t is padded by more than rounding can part the two. Each has been rounded up
/// to four times here, by half an epsilon, so the padding is wider than in that paper.
template <class T>
bool padded_slabs(SlabRay<T>& r) {
  if (inverse_slabs(r)) return true;
  const T padded = r.leave + std::fabs(r.leave) * (5 * std::numeric_limits<T>::epsilon());
  r.leave = r.enter;
  return std::isfinite(r.enter) && r.enter <= padded;
}

}  // namespace clipcheck
