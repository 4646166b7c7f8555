// Whether an answer follows the input in order. Each of its vertices is matched to every edge that
// it can lie on, given the vertices before it.
#pragma once

#include "shapes/plane/convex.hpp"
#include "shapes/polyline/course.hpp"

namespace clipcheck {

template <class T>
class Walk {
 public:
  Walk(const Course& course, const T& tau)
      : course_(course), window_(convert<T>(course.window)), tau_(tau) {}

  /// Whether the pieces trace every solid edge's core once and in order, and are split only near
  /// the border. If `either_way`, each piece may also run backward.
  bool follows(const std::vector<Path>& pieces, bool either_way) {
    std::vector<Place> places{{std::nullopt, {0}}};
    for (const Path piece : pieces) {
      std::vector<Place> next;
      for (int way = 0; way < (either_way ? 2 : 1); ++way) {
        const auto vertex = [&](std::size_t i) {
          return piece[way == 0 ? i : piece.size() - 1 - i];
        };
        Place place{convert<T>(vertex(0)), {}};
        for (const Place& before : places) jump(before, place);
        for (std::size_t i = 0; i < piece.size() && !place.edges.empty(); ++i) {
          place = advanced(place, convert<T>(vertex(i)));
          if (way == 0 && !either_way) stuck_at = vertex(i);
        }
        if (!place.edges.empty()) next.push_back(std::move(place));
      }
      if (next.empty()) return false;
      places = std::move(next);
    }
    return std::any_of(places.begin(), places.end(),
                       [&](const Place& place) { return is_end(place); });
  }

  /// The last vertex that `follows` came to.
  std::optional<Point<double>> stuck_at;

 private:
  /// A vertex of the answer, or the start of the input, and the edges that it can be on.
  struct Place {
    std::optional<Point<T>> point;
    std::vector<std::size_t> edges;
  };

  [[nodiscard]] Segment<T> edge(std::size_t i) const { return convert<T>(course_.edges[i]); }

  [[nodiscard]] Core<T> core(std::size_t i) const {
    return course_.is_solid[i] ? core_of(edge(i), window_, tau_) : Core<T>{std::nullopt, false};
  }

  /// How far p is ahead of the origin in the direction of `s`, along its longer axis.
  static T progress(const Point<T>& p, const Segment<T>& s) {
    if (absolute<T>(s.b.x - s.a.x) >= absolute<T>(s.b.y - s.a.y))
      return s.a.x <= s.b.x ? p.x : -p.x;
    return s.a.y <= s.b.y ? p.y : -p.y;
  }

  [[nodiscard]] bool is_after_core(const Point<T>& p, std::size_t i) const {
    const auto piece = core(i).piece;
    return !piece || progress(piece->b, edge(i)) - progress(p, edge(i)) <= tau_;
  }

  [[nodiscard]] bool is_before_core(const Point<T>& p, std::size_t i) const {
    const auto piece = core(i).piece;
    return !piece || progress(p, edge(i)) - progress(piece->a, edge(i)) <= tau_;
  }

  [[nodiscard]] bool is_deep(const Point<T>& p) const {
    for (int side = 0; side < 4; ++side) {
      if (beyond_side(p, window_, side) >= -2 * tau_) return false;
    }
    return true;
  }

  /// Calls `reach(i)` on the edges after `place` that can be reached without passing a core.
  /// Returns whether the input's end can.
  template <class Reach>
  bool skip_from(const Place& place, const Reach& reach) const {
    std::size_t searched = 0;
    for (const std::size_t from : place.edges) {
      std::size_t next = place.point ? from + 1 : 0;
      if (next < searched || (place.point && !is_after_core(*place.point, from))) continue;
      for (; next < course_.edges.size(); ++next) {
        reach(next);
        if (core(next).needs_answer) break;
      }
      if (next == course_.edges.size()) return true;
      searched = next + 1;
    }
    return false;
  }

  [[nodiscard]] bool is_end(const Place& place) const {
    return skip_from(place, [](std::size_t) {});
  }

  /// Adds the edges on which a piece can start, after one that ended at `from`.
  void jump(const Place& from, Place& to) const {
    const Point<T>& p = *to.point;
    if (from.point && is_deep(*from.point) && is_deep(p)) return;
    skip_from(from, [&](std::size_t i) {
      if (distance(p, edge(i)) <= tau_ && is_before_core(p, i)) to.edges.push_back(i);
    });
    for (std::size_t k = 0; from.point && k < from.edges.size(); ++k) {
      const std::size_t i = from.edges[k];
      if (distance(p, edge(i)) <= tau_ && backward_run({*from.point, p}, edge(i)) <= 2 * tau_ &&
          (distance(*from.point, p) <= 2 * tau_ || is_after_core(*from.point, i) ||
           is_before_core(p, i))) {
        to.edges.push_back(i);
      }
    }
    std::sort(to.edges.begin(), to.edges.end());
  }

  /// A straight line to `p` may pass vertices of the input that lie on it, in order.
  [[nodiscard]] Place advanced(const Place& from, const Point<T>& p) const {
    const Segment<T> line{*from.point, p};
    Place to{p, {}};
    for (const std::size_t start : from.edges) {
      T farthest = progress(line.a, line);
      for (std::size_t i = start; i < course_.edges.size(); ++i) {
        const Segment<T> e = edge(i);
        if (distance(p, e) <= tau_ && (i != start || backward_run(line, e) <= 2 * tau_)) {
          to.edges.push_back(i);
        }
        if (distance(e.b, line) > tau_ || farthest - progress(e.b, line) > 2 * tau_) break;
        // From the next of `from.edges` on, its own search goes at least as far.
        if (std::binary_search(from.edges.begin(), from.edges.end(), i + 1)) {
          if (distance(p, edge(i + 1)) <= tau_) to.edges.push_back(i + 1);
          break;
        }
        farthest = std::max(farthest, progress(e.b, line));
      }
    }
    std::sort(to.edges.begin(), to.edges.end());
    to.edges.erase(std::unique(to.edges.begin(), to.edges.end()), to.edges.end());
    return to;
  }

  const Course& course_;
  Window<T> window_;
  T tau_;
};

}  // namespace clipcheck
