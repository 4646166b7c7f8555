// clip_ring, as a template over its scalar. proofs/coq/paths/Ring.v is about it.
//
// Moving each point of a ring to the nearest point of the window keeps its winding number inside
// the window. The moved ring turns only at visible vertices, cuts and corners, so those are all
// that is written, less the ones at which it stays on one side.
#pragma once

#include "clipcheck/detail/path_walk.hpp"
#include "clipcheck/detail/staged.hpp"

namespace clipcheck::detail {

template <class T>
CLIPCHECK_INLINE MaskOf<T> on_one_side(const Point<T>& a, const Point<T>& b, const Point<T>& c,
                                       const Window<T>& w) {
  return MaskOf<T>((a.x == b.x && b.x == c.x && (b.x == w.xmin || b.x == w.xmax)) ||
                   (a.y == b.y && b.y == c.y && (b.y == w.ymin || b.y == w.ymax)));
}

template <class T, bool traced>
void add_to_ring(Vertices<T, traced>& out, const Point<T>& p, const Origin<traced>& origin,
                 const Window<T>& w) {
  const auto& points = out.points;
  const auto n = points.size();
  if (n >= 2) {
    const Point<T>& last = points.back();
    if (p != last && on_one_side(points[n - 2], last, p, w)) out.keep(0, n - 1);
  }
  if (points.empty() || p != points.back()) out.add(p, origin);
}

/// If `p` is beyond two sides, adds the corner at which they meet.
template <class T, bool traced>
CLIPCHECK_INLINE void add_corner_at(Vertices<T, traced>& out, const Point<T>& p,
                                    const Window<T>& w) {
  if ((p.x < w.xmin || p.x > w.xmax) && (p.y < w.ymin || p.y > w.ymax)) {
    const Point<T> corner{choose(p.x < w.xmin, w.xmin, w.xmax),
                          choose(p.y < w.ymin, w.ymin, w.ymax)};
    add_to_ring(out, corner, {Provenance::corner, 0}, w);
  }
}

template <class T, bool traced>
CLIPCHECK_INLINE void take_edge(Vertices<T, traced>& out, const Segment<T>& edge,
                                const IndexOf<T>& index, const Window<T>& w) {
  const auto& [p, q] = edge;
  if (apart(p, q, w)) return;
  const auto add = [&](const Point<T>& cut, const Origin<traced>& origin) {
    add_to_ring(out, cut, origin, w);
  };
  if (take_cuts<traced>(edge, index, w, add)) return;
  // Its line misses the window, so the edge goes round the corner that is nearest to that line.
  const auto side = staged_side(widened(p), widened(q), widened(Point<T>{w.xmin, w.ymin}));
  add({choose(differ(p.y < q.y, side.positive), w.xmax, w.xmin),
       choose(differ(p.x < q.x, side.positive), w.ymin, w.ymax)},
      {Provenance::corner, 0});
}

/// Takes vertex `i`, the run that follows it, and the edge that leaves the run. Returns the number
/// of the next vertex. A vertex that is not finite ends the walk, with nothing.
template <class T, bool traced>
CLIPCHECK_INLINE IndexOf<T> take_turn(Vertices<T, traced>& out, PathOf<T> ring, const IndexOf<T>& i,
                                      const Window<T>& w) {
  const auto give_up = [&] {
    out.clear();
    return ring.size();
  };
  const Point<T>& p = ring[i];
  IndexOf<T> last = i;
  if (contains(w, p)) {
    // Vertices on the border are in no run, since they may be spikes.
    add_to_ring(out, p, {i, 0}, w);
    last = out.add_run(ring, i, w);
  } else {
    if (!is_finite(p)) return give_up();
    const Window<T> beyond = beyond_same_side(p, w);
    const auto run = run_within(ring.subspan(i + 1), beyond);
    if (run + 1 == ring.size()) return ring.size();
    last = i + run;
    add_corner_at(out, p, w);
    add_corner_at(out, ring[last], w);
  }
  IndexOf<T> next = last + 1;
  const Point<T>& q = ring[choose(next == ring.size(), IndexOf<T>(0), next)];
  if (!is_finite(q)) return give_up();
  take_edge(out, Segment<T>{ring[last], q}, last, w);
  return next;
}

/// Does for the seam what `add_to_ring` has done for the rest.
template <class T, bool traced>
void close_seam(Vertices<T, traced>& out, const Window<T>& w) {
  const auto& points = out.points;
  IndexOf<T> first = 0;
  IndexOf<T> end = points.size();
  MaskOf<T> changed(true);
  const auto drop_one = [&] {
    const Point<T>& head = points[first];
    const Point<T>& tail = points[end - 1];
    if (tail == head || on_one_side(points[end - 2], tail, head, w)) {
      end = end - 1;
    } else if (on_one_side(tail, head, points[first + 1], w)) {
      first = first + 1;
    } else {
      changed = MaskOf<T>(false);
    }
  };
  Machine<T>::repeat_while([&] { return changed && first + 3 <= end; }, drop_one);
  out.keep(first, end);
}

/// A short cut, far coarser than the filter. No product that overflows or underflows passes it.
template <class V>
bool surely_turns(const Point<V>& a, const Point<V>& b, const Point<V>& c) {
  const V left = (c.x - a.x) * (b.y - a.y);
  const V right = (c.y - a.y) * (b.x - a.x);
  return magnitude(left - right) > V(0x1p-40) * (magnitude(left) + magnitude(right)) + V(0x1p-900);
}

/// Of three points or more.
template <class T, class Points>
bool on_one_line(const Points& points) {
  const Point<T>& first = points[0];
  const std::array start{widened(first), widened(points[1]), widened(points[2])};
  if (surely_turns(start[0], start[1], start[2])) return false;
  IndexOf<T> i = 1;
  const auto advance = [&] { i = i + 1; };
  Machine<T>::repeat_while([&] { return i < points.size() && points[i] == first; }, advance);
  if (i == points.size()) return true;
  const Point<T>& other = points[i];
  const auto is_in_line = [&](const Point<T>& p) {
    if (p == other) return true;
    const auto side = staged_side(widened(first), widened(other), widened(p));
    return !either(side.positive, side.negative);
  };
  Machine<T>::repeat_while([&] { return i < points.size() && is_in_line(points[i]); }, advance);
  return i == points.size();
}

/// Theorem clip_ring_right.
template <class T, bool traced>
void walk_ring(PathOf<T> ring, const Window<T>& w, Vertices<T, traced> out) {
  out.clear();
  const bool has_area = is_valid(w) && w.xmin < w.xmax && w.ymin < w.ymax;
  if (!has_area || ring.size() < 3) return;
  IndexOf<T> i = 0;
  Machine<T>::repeat_while([&] { return i < ring.size(); },
                           [&] { i = take_turn(out, ring, i, w); });
  if (out.points.empty()) return;
  close_seam(out, w);
  if (out.points.size() < 3 || on_one_line<T>(out.points) || on_one_line<T>(ring)) out.clear();
}

}  // namespace clipcheck::detail
