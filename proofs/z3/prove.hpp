// <clipcheck/prove.hpp>: makes a clipper that is a template over its scalar a subject of
// `clipcheck prove`, and of `audit` and `fuzz` as well.
//
//   template <class T>
//   std::optional<clipcheck::Segment<T>> my_clip(const clipcheck::Segment<T>&,
//                                                const clipcheck::Window<T>&);
//   CLIPCHECK_TEMPLATE(my_clip)
//
// CLIPCHECK_HIT_TEMPLATE takes one that returns a bool, CLIPCHECK_ENTRY_TEMPLATE one that returns
// an optional Point<T>, and CLIPCHECK_INTERVAL_TEMPLATE one that returns an optional Interval<T>.
//
// The template may use + - * /, comparisons, constants, std::numeric_limits<T>, and std::abs, fabs,
// min, max, fmin, fmax, clamp, swap, sqrt, hypot, lerp, copysign, isnan, isinf and isfinite. It
// must keep nothing from one call to the next, and be the same code for every T. Constants compute
// among themselves as doubles do, so T(1) / 3 is not exactly a third.
#pragma once

#include <optional>

#include "clipcheck/geometry.hpp"
#include "clipcheck/plugin.h"
#include "symbol.hpp"

namespace clipcheck {

using SymbolicClipper = std::optional<Segment<Symbol>> (*)(const Segment<Symbol>&,
                                                           const Window<Symbol>&);

namespace detail {

template <class T>
void write_answer(const Point<T>& p, T* out) {
  out[0] = p.x;
  out[1] = p.y;
}

template <class T>
void write_answer(const Interval<T>& t, T* out) {
  write_answer(Point<T>{t.enter, t.leave}, out);
}

template <class T>
void write_answer(const Segment<T>& piece, T* out) {
  write_answer(piece.a, out);
  write_answer(piece.b, out + 2);
}

/// As a plug-in function does, over T.
template <class T, class Clipper>
int call_template(const Clipper& clipper, const T* s, const T* w, T* out) {
  const auto answer =
      clipper(Segment<T>{{s[0], s[1]}, {s[2], s[3]}}, Window<T>{w[0], w[1], w[2], w[3]});
  if constexpr (requires { *answer; }) {
    if (answer) write_answer(*answer, out);
  }
  return answer ? CLIPCHECK_VISIBLE : CLIPCHECK_HIDDEN;
}

}  // namespace detail
}  // namespace clipcheck

#define CLIPCHECK_CALL_TEMPLATE(T, clipper, out) \
  clipcheck::detail::call_template<T>(           \
      [](const auto& segment, const auto& window) { return clipper(segment, window); }, s, w, out)

#ifdef CLIPCHECK_PROVING
#define CLIPCHECK_TEMPLATE_OF(task, clipper)                                                       \
  extern "C" int clipcheck_symbolic_##task(const clipcheck::Symbol* s, const clipcheck::Symbol* w, \
                                           clipcheck::Symbol* out) {                               \
    return CLIPCHECK_CALL_TEMPLATE(clipcheck::Symbol, clipper, out);                               \
  }
#define CLIPCHECK_HIT_TEMPLATE(clipper) CLIPCHECK_TEMPLATE_OF(hit, clipper)
#else
#define CLIPCHECK_TEMPLATE_OF(task, clipper)                            \
  int clipcheck_##task(const double* s, const double* w, double* out) { \
    return CLIPCHECK_CALL_TEMPLATE(double, clipper, out);               \
  }
#define CLIPCHECK_HIT_TEMPLATE(clipper)                       \
  int clipcheck_hit(const double* s, const double* w) {       \
    return CLIPCHECK_CALL_TEMPLATE(double, clipper, nullptr); \
  }
#endif

#define CLIPCHECK_TEMPLATE(clipper) CLIPCHECK_TEMPLATE_OF(clip, clipper)
#define CLIPCHECK_ENTRY_TEMPLATE(clipper) CLIPCHECK_TEMPLATE_OF(entry, clipper)
#define CLIPCHECK_INTERVAL_TEMPLATE(clipper) CLIPCHECK_TEMPLATE_OF(interval, clipper)
