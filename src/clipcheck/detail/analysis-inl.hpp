// The exact clipper's case analysis: where the segment enters the window, told from comparisons and
// the sides on which two corners lie. proofs/coq/segment/Analysis.v is about it.
//
// Like every -inl header, this has no include guard and no includes. It is included inside a
// namespace, once per instruction set, after the lane operations (see scalar_lanes.hpp).

/// The sign of the determinant (c.x - p.x)(q.y - p.y) - (c.y - p.y)(q.x - p.x) for a corner c.
/// With neither set, it is zero or, from the filter, unknown.
template <class Mask>
struct Sign {
  Mask positive, negative;
};

template <class V>
using MaskOf = decltype(std::declval<V>() < std::declval<V>());

/// How the segment from p to q comes to the window. It is visible unless it is `apart`, or `passes`
/// from either end. Only then do the other members mean anything.
template <class V>
struct Approach {
  MaskOf<V> passes;    ///< The line leaves the window's y range before it enters the x range.
  MaskOf<V> outside;   ///< p is outside the window, so it must be cut.
  MaskOf<V> vertical;  ///< The cut is at x = bound. Otherwise it is at y = bound.
  MaskOf<V> strict;    ///< Both corners had a sign.
  V bound;
};

/// Both ends lie beyond one side.
template <class V>
CLIPCHECK_INLINE MaskOf<V> apart(const Point<V>& p, const Point<V>& q, const Window<V>& w) {
  return either(either(both(p.x < w.xmin, q.x < w.xmin), both(p.x > w.xmax, q.x > w.xmax)),
                either(both(p.y < w.ymin, q.y < w.ymin), both(p.y > w.ymax, q.y > w.ymax)));
}

/// `side(p, q, corner)` gives a Sign.
template <class V, class Side>
CLIPCHECK_INLINE Approach<V> approach(const Point<V>& p, const Point<V>& q, const Window<V>& w,
                                      const Side& side) {
  const auto rightward = p.x < q.x;
  const auto upward = p.y < q.y;
  const auto falling = differ(rightward, upward);
  // The corner at which the two sides that face p meet.
  const Point<V> near{choose(rightward, w.xmin, w.xmax), choose(upward, w.ymin, w.ymax)};
  const auto at_near = side(p, q, near);
  const auto at_far = side(p, q, Point<V>{near.x, choose(upward, w.ymax, w.ymin)});
  const auto near_signed = either(at_near.positive, at_near.negative);
  const auto far_signed = either(at_far.positive, at_far.negative);
  const auto beside = either(p.x<w.xmin, p.x> w.xmax);
  const auto enters_y_last = both(near_signed, differ(at_near.negative, falling));
  const auto vertical = unless(beside, enters_y_last);
  return {.passes = both(far_signed, differ(at_far.positive, falling)),
          .outside = either(beside, either(p.y<w.ymin, p.y> w.ymax)),
          .vertical = vertical,
          .strict = both(near_signed, far_signed),
          .bound = choose(vertical, near.x, near.y)};
}

/// The value p + (k - a)(q - p) / (b - a): one coordinate of the segment, which runs from p to q,
/// where the other, which runs from a to b, equals k. Always a != b, and k lies between them.
template <class V>
struct Crossing {
  V k, a, b, p, q;
};

template <class V>
CLIPCHECK_INLINE Crossing<V> crossing(const Point<V>& p, const Point<V>& q,
                                      const Approach<V>& how) {
  const auto v = how.vertical;
  return {how.bound, choose(v, p.x, p.y), choose(v, q.x, q.y), choose(v, p.y, p.x),
          choose(v, q.y, q.x)};
}

/// The end that replaces p, given its Crossing's `k` and value.
template <class V>
CLIPCHECK_INLINE Point<V> entry(const Point<V>& p, const Approach<V>& how, const V& k,
                                const V& value) {
  return {choose(how.outside, choose(how.vertical, k, value), p.x),
          choose(how.outside, choose(how.vertical, value, k), p.y)};
}
