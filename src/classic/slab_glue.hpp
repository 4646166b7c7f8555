// Calls a test of slabs.hpp on a case as clipcheck/plugin.h has it.
#pragma once

#include "clipcheck/case.hpp"
#include "slabs.hpp"

namespace clipcheck {

/// `out` gets t0, t1 and the point at t0.
template <class T, bool (*test)(SlabRay<T>&)>
bool on_ray(const double* ray, const double* box, std::size_t axes, Extent extent, double* out) {
  const T endless = std::numeric_limits<T>::infinity();
  SlabRay<T> r{axes,
               {},
               {},
               {},
               {},
               extent == Extent::line ? -endless : 0,
               extent == Extent::segment ? 1 : endless};
  for (std::size_t k = 0; k < axes; ++k) {
    r.origin[k] = T(ray[k]);
    r.direction[k] = extent == Extent::segment ? T(ray[axes + k]) - T(ray[k]) : T(ray[axes + k]);
    r.low[k] = T(box[k]);
    r.high[k] = T(box[axes + k]);
  }
  if (!test(r)) return false;
  out[0] = r.enter;
  out[1] = r.leave;
  for (std::size_t k = 0; k < axes; ++k) out[2 + k] = r.origin[k] + r.enter * r.direction[k];
  return true;
}

}  // namespace clipcheck
