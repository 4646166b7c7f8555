// clip_polyline, as a template over its scalar. proofs/coq/paths/Polyline.v is about it.
#pragma once

#include "clipcheck/detail/path_walk.hpp"

namespace clipcheck::detail {

/// The result so far. Any vertices after the last of `ends` are a piece that is still open.
template <class T, bool traced>
struct Pieces {
  Vertices<T, traced> vertices;
  ListOf<T, IndexOf<T>>& ends;

  [[nodiscard]] bool is_open() const {
    return (ends.empty() ? IndexOf<T>(0) : ends.back()) < vertices.points.size();
  }
};

template <class T, bool traced>
CLIPCHECK_INLINE void end_piece(Pieces<T, traced>& out) {
  if (out.is_open()) out.ends.push_back(out.vertices.points.size());
}

template <class T, bool traced>
CLIPCHECK_INLINE void add_to_piece(Pieces<T, traced>& out, const Point<T>& p,
                                   const Origin<traced>& origin) {
  if (!out.is_open() || p != out.vertices.points.back()) out.vertices.add(p, origin);
}

/// Takes vertex `i` and the run that follows it. Returns the number of the run's last vertex.
template <class T, bool traced>
CLIPCHECK_INLINE IndexOf<T> take_run(Pieces<T, traced>& out, PathOf<T> path, const IndexOf<T>& i,
                                     const Window<T>& w) {
  const Point<T>& p = path[i];
  if (contains(w, p)) {
    add_to_piece(out, p, {i, 0});
    return out.vertices.add_run(path, i, w);
  }
  end_piece(out);
  if (!is_finite(p)) return i;
  const Window<T> beyond = beyond_same_side(p, w);
  return i + run_within(path.subspan(i + 1), beyond);
}

/// Theorem clip_polyline_right.
template <class T, bool traced>
void walk_polyline(PathOf<T> path, const Window<T>& w, Pieces<T, traced> out) {
  out.vertices.clear();
  out.ends.clear();
  if (!is_valid(w)) return;
  const auto add = [&](const Point<T>& p, const Origin<traced>& origin) {
    add_to_piece(out, p, origin);
  };
  IndexOf<T> i = 0;
  const auto take_run_and_edge = [&] {
    const auto last = take_run(out, path, i, w);
    i = last + 1;
    if (i < path.size()) take_cuts<traced>(Segment<T>{path[last], path[i]}, last, w, add);
  };
  Machine<T>::repeat_while([&] { return i < path.size(); }, take_run_and_edge);
  end_piece(out);
}

}  // namespace clipcheck::detail
