// The -inl headers on one lane: doubles, or the provers' symbols. A vector target supplies the same
// operations for its own registers, and a scalar may replace any of them by overloading.
#pragma once

#include <optional>
#include <type_traits>
#include <utility>

#include "clipcheck/primitives.hpp"

#ifdef _MSC_VER
#define CLIPCHECK_INLINE __forceinline
#else
#define CLIPCHECK_INLINE [[gnu::always_inline]] inline
#endif

namespace clipcheck::detail {

template <class V>
V lesser(const V& a, const V& b) {
  return choose(b < a, b, a);
}

template <class V>
V larger(const V& a, const V& b) {
  return choose(a < b, b, a);
}

template <class V>
V constant(const V& /*like*/, double value) {
  return V(value);
}

#include "clipcheck/detail/analysis-inl.hpp"
#include "clipcheck/detail/cut-inl.hpp"
#include "clipcheck/detail/filter-inl.hpp"

/// The whole clip, given an exact `side(p, q, corner)` and a `cross(Crossing)` that gives its
/// value.
template <class V, class Side, class Cross>
CLIPCHECK_INLINE std::optional<Segment<V>> assemble(const Segment<V>& s, const Window<V>& w,
                                                    const Side& side, const Cross& cross) {
  if (apart(s.a, s.b, w)) return std::nullopt;
  const auto from_a = approach(s.a, s.b, w, side);
  const auto from_b = approach(s.b, s.a, w, side);
  if (either(from_a.passes, from_b.passes)) return std::nullopt;
  const auto end = [&](const Point<V>& p, const Point<V>& q, const Approach<V>& how) {
    if (!how.outside) return p;
    const auto c = crossing(p, q, how);
    // Adding +0 turns -0 into +0, so that a cut's bits do not depend on the way to it.
    return entry(p, how, c.k + V(0), cross(c) + V(0));
  };
  return Segment<V>{end(s.a, s.b, from_a), end(s.b, s.a, from_b)};
}

}  // namespace clipcheck::detail
