// What the polyline and ring clippers share: regions, runs, and where their vertices go.
#pragma once

#include <limits>
#include <type_traits>

#include "clipcheck/clip.hpp"
#include "clipcheck/detail/machine.hpp"
#include "clipcheck/detail/runs.hpp"
#include "clipcheck/detail/scalar_lanes.hpp"
#include "clipcheck/paths.hpp"

namespace clipcheck::detail {

template <class T>
Window<T> finite_plane() {
  using Limits = std::numeric_limits<T>;
  return {Limits::lowest(), Limits::lowest(), Limits::max(), Limits::max()};
}

template <class T>
bool is_finite(const Point<T>& p) {
  return contains(finite_plane<T>(), p);
}

template <class T>
bool is_valid(const Window<T>& w) {
  return w.xmin <= w.xmax && w.ymin <= w.ymax && is_finite(Point<T>{w.xmin, w.ymin}) &&
         is_finite(Point<T>{w.xmax, w.ymax});
}

template <class T>
auto widened(const Point<T>& p) {
  return convert<typename Machine<T>::Wide>(p);
}

/// A box whose inside is beyond the side that `p`, which is outside, is farthest beyond.
template <class T>
Window<T> beyond_same_side(const Point<T>& p, const Window<T>& w) {
  const auto q = widened(p);
  const bool beside = p.x < w.xmin || p.x > w.xmax;
  Window<T> box = finite_plane<T>();
  if (beside && larger(w.xmin - q.x, q.x - w.xmax) >= larger(w.ymin - q.y, q.y - w.ymax)) {
    p.x < w.xmin ? box.xmax = w.xmin : box.xmin = w.xmax;
  } else {
    p.y < w.ymin ? box.ymax = w.ymin : box.ymin = w.ymax;
  }
  return box;
}

template <class Item>
void append(std::vector<Item>& list, std::span<const Item> more) {
  list.insert(list.end(), more.begin(), more.end());
}

template <class Item>
void keep_range(std::vector<Item>& list, std::size_t first, std::size_t end) {
  list.resize(end);
  list.erase(list.begin(), list.begin() + first);
}

/// In place of a Provenance that nobody asked for.
struct Untraced {
  template <class Edge>
  Untraced(const Edge& /*edge*/, double /*t*/) {}
};

template <bool traced>
using Origin = std::conditional_t<traced, Provenance, Untraced>;

/// The vertices of a result, and with `traced` their provenance.
template <class T, bool traced>
struct Vertices {
  ListOf<T, Point<T>>& points;
  std::vector<Provenance>* from;

  void clear() { keep(0, 0); }

  void add(const Point<T>& p, const Origin<traced>& origin) {
    points.push_back(p);
    if constexpr (traced) from->push_back(origin);
  }

  /// Adds the input vertices after number `i` for as long as they are strictly inside and no
  /// repeats. Returns the number of the last, or `i`.
  IndexOf<T> add_run(PathOf<T> path, const IndexOf<T>& i, const Window<T>& w) {
    const auto count = distinct_run_within(path.subspan(i), w);
    append(points, path.subspan(i + 1, count));
    if constexpr (traced) {
      for (std::size_t k = 1; k <= count; ++k) from->push_back({i + k, 0});
    }
    return i + count;
  }

  void keep(const IndexOf<T>& first, const IndexOf<T>& end) {
    keep_range(points, first, end);
    if constexpr (traced) keep_range(*from, first, end);
  }
};

/// Calls `take(point, origin)` for each end of the edge's visible piece that is a cut, and returns
/// whether there is a piece.
template <bool traced, class T, class Take>
bool take_cuts(const Segment<T>& edge, const IndexOf<T>& index, const Window<T>& w, Take take) {
  const auto piece = clip(edge, w);
  if (!piece) return false;
  Interval<double> t{};
  if constexpr (traced) t = *clip_interval(convert<double>(edge), convert<double>(w));
  if (!contains(w, edge.a)) take(piece->a, Origin<traced>{index, t.enter});
  if (!contains(w, edge.b)) take(piece->b, Origin<traced>{index, t.leave});
  return true;
}

}  // namespace clipcheck::detail
