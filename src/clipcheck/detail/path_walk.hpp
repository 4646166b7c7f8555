// What the polyline and ring clippers share: regions, runs, and where their vertices go.
#pragma once

#include <algorithm>
#include <limits>

#include "clipcheck/clip.hpp"
#include "clipcheck/detail/runs.hpp"
#include "clipcheck/paths.hpp"

namespace clipcheck::detail {

template <class T>
inline constexpr Window<T> finite_plane{
    std::numeric_limits<T>::lowest(), std::numeric_limits<T>::lowest(),
    std::numeric_limits<T>::max(), std::numeric_limits<T>::max()};

template <class T>
bool is_finite(const Point<T>& p) {
  return contains(finite_plane<T>, p);
}

template <class T>
bool is_valid(const Window<T>& w) {
  return w.xmin <= w.xmax && w.ymin <= w.ymax && is_finite<T>({w.xmin, w.ymin}) &&
         is_finite<T>({w.xmax, w.ymax});
}

/// A box whose inside is beyond the side that `p`, which is outside, is farthest beyond.
template <class T>
Window<T> beyond_same_side(const Point<T>& p, const Window<T>& w) {
  const auto q = convert<double>(p);
  const bool beside = p.x < w.xmin || p.x > w.xmax;
  Window<T> box = finite_plane<T>;
  if (beside && std::max(w.xmin - q.x, q.x - w.xmax) >= std::max(w.ymin - q.y, q.y - w.ymax)) {
    p.x < w.xmin ? box.xmax = w.xmin : box.xmin = w.xmax;
  } else {
    p.y < w.ymin ? box.ymax = w.ymin : box.ymin = w.ymax;
  }
  return box;
}

/// The vertices of a result, and with `traced` their provenance.
template <class T, bool traced>
struct Vertices {
  std::vector<Point<T>>& points;
  std::vector<Provenance>* from;

  void clear() { keep(0, 0); }

  void add(const Point<T>& p, const Provenance& provenance) {
    points.push_back(p);
    if constexpr (traced) from->push_back(provenance);
  }

  /// `count` input vertices, from the `first` on.
  void add_run(std::span<const Point<T>> path, std::size_t first, std::size_t count) {
    points.insert(points.end(), path.begin() + first, path.begin() + first + count);
    for (std::size_t i = 0; traced && i < count; ++i) from->push_back({first + i, 0});
  }

  void keep(std::size_t first, std::size_t end) {
    points.resize(end);
    points.erase(points.begin(), points.begin() + first);
    if constexpr (traced) {
      from->resize(end);
      from->erase(from->begin(), from->begin() + first);
    }
  }

  /// Calls `take(point, provenance)` for each end of the edge's visible piece that is a cut, and
  /// returns whether there is a piece.
  template <class Take>
  static bool cuts(const Segment<T>& edge, std::size_t index, const Window<T>& w, Take take) {
    const auto piece = clip(edge, w);
    if (!piece) return false;
    Interval<double> t{};
    if constexpr (traced) t = *clip_interval(convert<double>(edge), convert<double>(w));
    if (!contains(w, edge.a)) take(piece->a, Provenance{index, t.enter});
    if (!contains(w, edge.b)) take(piece->b, Provenance{index, t.leave});
    return true;
  }
};

}  // namespace clipcheck::detail
