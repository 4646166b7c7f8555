// Cuts a ring into runs inside the window and edges that meet the border.
#pragma once

#include "clipcheck/detail/path_walk.hpp"
#include "clipcheck/detail/polygon/drawing.hpp"

namespace clipcheck::detail::polygon {

template <class T>
class RingWalk {
 public:
  /// `offset` is the number of the ring's first vertex in the polygon.
  RingWalk(std::span<const Point<T>> ring, std::size_t offset, const Window<T>& window,
           Drawing& drawing)
      : ring_(ring), offset_(offset), w_(window), drawing_(drawing) {}

  /// Returns false at a vertex that is not finite.
  bool run() {
    for (std::size_t i = 0; i < ring_.size();) {
      if (!is_finite(ring_[i])) return false;
      const std::size_t last = is_interior(ring_[i], w_) ? take_inner_run(i) : skip_outer_run(i);
      const Point<T>& next = ring_[last + 1 == ring_.size() ? 0 : last + 1];
      if (!is_finite(next)) return false;
      if (ring_[last] != next) take_edge({ring_[last], next}, last);
      i = last + 1;
    }
    return true;
  }

  std::ptrdiff_t winding = 0;  ///< As in Drawing.

 private:
  /// Enough for most tiles.
  void make_room() {
    drawing_.vertices.reserve(60);
    drawing_.links.reserve(30);
    drawing_.sources.reserve(30);
  }

  std::size_t take_inner_run(std::size_t i) {
    const std::size_t last = i + distinct_run_within(ring_.subspan(i), w_);
    if (last == i) return i;
    std::vector<Vertex>& vertices = drawing_.vertices;
    const std::size_t first = vertices.size();
    if (drawing_.links.empty()) make_room();
    // Reserve for the rest of the shell at once, so that a long one is not copied again and again.
    if (offset_ == 0 && vertices.capacity() < first + last + 1 - i)
      vertices.reserve(first + ring_.size() - i + 64);
    if constexpr (std::is_same_v<T, double>) {
      append(vertices, ring_.subspan(i, last + 1 - i));
    } else {
      for (std::size_t k = i; k <= last; ++k) vertices.push_back(convert<double>(ring_[k]));
    }
    for (std::size_t k = i; k <= last && drawing_.is_traced; ++k)
      drawing_.from.push_back({offset_ + k, 0});
    drawing_.links.push_back({first, vertices.size() - 1});
    drawing_.sources.emplace_back();
    return last;
  }

  std::size_t skip_outer_run(std::size_t i) {
    if (contains(w_, ring_[i])) return i;
    const Window<T> beyond = beyond_same_side(ring_[i], w_);
    const std::size_t last = i + run_within(ring_.subspan(i + 1), beyond);
    if (ring_[i].y < w_.ymin && beyond.ymax == w_.ymin) pass_below(ring_[i], ring_[last]);
    return last;
  }

  /// For a part of the ring that runs on or below the bottom side. If it crosses x = xmin, it
  /// passes the bottom-left corner, and counts toward `winding`.
  void pass_below(const Point<T>& from, const Point<T>& to) {
    winding += int{w_.xmin < to.x} - int{w_.xmin < from.x};
  }

  void take_edge(const Segment<T>& edge, std::size_t index) {
    const auto& [p, q] = edge;
    const auto piece = clip(edge, w_);
    if (!piece) {
      if ((w_.xmin < p.x) == (w_.xmin < q.x)) return;
      const int corner_side = side_of(convert<double>(p), convert<double>(q),
                                      convert<double>(Point<T>{w_.xmin, w_.ymin}));
      if (corner_side * (p.x < q.x ? 1 : -1) >= 0) pass_below(p, q);
      return;
    }
    const auto& [a, b] = *piece;
    if (a.y == w_.ymin) pass_below(p, a);
    if (a.y == w_.ymin && b.y == w_.ymin) pass_below(a, b);
    if (b.y == w_.ymin) pass_below(b, q);
    if (a == b || (a.x == b.x && (a.x == w_.xmin || a.x == w_.xmax)) ||
        (a.y == b.y && (a.y == w_.ymin || a.y == w_.ymax)))
      return;
    if (drawing_.links.empty()) make_room();
    Interval<double> t{};
    if (drawing_.is_traced) t = *clip_interval(convert<double>(edge), convert<double>(w_));
    const std::size_t next = offset_ + (index + 1 == ring_.size() ? 0 : index + 1);
    const std::size_t first = drawing_.add(convert<double>(a), {offset_ + index, t.enter});
    drawing_.add(convert<double>(b),
                 contains(w_, q) ? Provenance{next, 0} : Provenance{offset_ + index, t.leave});
    drawing_.links.push_back({first, first + 1});
    drawing_.sources.push_back(convert<double>(edge));
  }

  std::span<const Point<T>> ring_;
  std::size_t offset_;
  const Window<T>& w_;
  Drawing& drawing_;
};

}  // namespace clipcheck::detail::polygon
