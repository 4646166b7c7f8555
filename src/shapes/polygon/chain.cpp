#include "shapes/polygon/chain.hpp"

#include <tuple>

#include "shapes/plane/orientation.hpp"

namespace clipcheck {
namespace {

Segment<double> left_to_right(const Segment<double>& e) {
  return is_before(e.b, e.a) ? Segment<double>{e.b, e.a} : e;
}

bool edge_is_before(const Segment<double>& e, const Segment<double>& f) {
  return e.a != f.a ? is_before(e.a, f.a) : is_before(e.b, f.b);
}

/// Sorts, and keeps what occurs an odd number of times.
template <class Item, class Before>
void keep_odd(std::vector<Item>& items, const Before& before) {
  std::sort(items.begin(), items.end(), [&](const Item& a, const Item& b) { return before(a, b); });
  std::size_t kept = 0;
  for (const Item& item : items) {
    if (kept > 0 && items[kept - 1] == item) {
      --kept;
    } else {
      items[kept++] = item;
    }
  }
  items.resize(kept);
}

/// The first side on whose line all the points lie.
std::optional<int> common_side(std::initializer_list<Point<double>> points,
                               const Window<double>& w) {
  const auto bounds = coordinates(w);
  for (int side = 0; side < 4; ++side) {
    const auto on_it = [&](const auto& p) { return (side % 2 == 0 ? p.x : p.y) == bounds[side]; };
    if (std::all_of(points.begin(), points.end(), on_it)) return side;
  }
  return std::nullopt;
}

Points tidied_ring(Path path, const Window<double>& w) {
  const auto is_needless = [&](const auto& before, const auto& p, const auto& after) {
    return before == p || before == after || common_side({before, p, after}, w);
  };
  Points ring;
  for (const Point<double>& p : path) {
    while (ring.size() >= 2 && is_needless(ring[ring.size() - 2], ring.back(), p)) ring.pop_back();
    if (ring.empty() || ring.back() != p) ring.push_back(p);
  }
  std::size_t first = 0;
  while (ring.size() >= first + 3) {
    if (is_needless(ring[ring.size() - 2], ring.back(), ring[first])) {
      ring.pop_back();
    } else if (is_needless(ring.back(), ring[first], ring[first + 1])) {
      ++first;
    } else {
      return {ring.begin() + first, ring.end()};
    }
  }
  return {};
}

/// Moves a point to a vertex of the right answer, or else onto the border, if that is within reach.
class Snap {
 public:
  Snap(Points vertices, const Window<double>& window, Extended reach)
      : vertices_(std::move(vertices)), window_(window), reach_(reach) {
    std::sort(vertices_.begin(), vertices_.end(),
              [](const auto& a, const auto& b) { return key(a) < key(b); });
  }

  std::optional<Point<double>> operator()(const Point<double>& p) const {
    std::optional<Point<double>> best;
    Extended least = reach_;
    auto next = std::partition_point(vertices_.begin(), vertices_.end(),
                                     [&](const auto& v) { return key(v) < key(p) - 2 * reach_; });
    for (; next != vertices_.end() && key(*next) <= key(p) + 2 * reach_ && least > 0; ++next) {
      const Extended gap = distance(convert<Extended>(p), convert<Extended>(*next));
      if (gap <= least) std::tie(best, least) = std::pair(*next, gap);
    }
    if (best) return best;
    const Point<double> moved{onto(p.x, window_.xmin, window_.xmax),
                              onto(p.y, window_.ymin, window_.ymax)};
    if (contains(window_, moved) && common_side({moved}, window_)) return moved;
    return std::nullopt;
  }

 private:
  /// Along a direction that few edges are square to.
  static Extended key(const Point<double>& p) { return p.x + 0.37L * p.y; }

  [[nodiscard]] double onto(double v, double low, double high) const {
    if (absolute(Extended{v} - low) <= reach_) return low;
    return absolute(Extended{v} - high) <= reach_ ? high : v;
  }

  Points vertices_;
  Window<double> window_;
  Extended reach_;
};

}  // namespace

Edges reduced(Edges edges, const Window<double>& window) {
  std::array<Points, 4> ends_on_side;
  std::size_t kept = 0;
  for (const Segment<double>& edge : edges) {
    if (const auto side = common_side({edge.a, edge.b}, window)) {
      ends_on_side.at(*side).insert(ends_on_side.at(*side).end(), {edge.a, edge.b});
    } else if (edge.a != edge.b) {
      edges[kept++] = left_to_right(edge);
    }
  }
  edges.resize(kept);
  keep_odd(edges, edge_is_before);
  for (Points& ends : ends_on_side) {
    keep_odd(ends, is_before);
    for (std::size_t i = 0; i + 1 < ends.size(); i += 2) edges.push_back({ends[i], ends[i + 1]});
  }
  return edges;
}

Edges difference(const Paths<double>& a, const Paths<double>& b, const Window<double>& window) {
  Edges edges = edges_of_rings(a);
  const Edges more = edges_of_rings(b);
  edges.insert(edges.end(), more.begin(), more.end());
  return reduced(std::move(edges), window);
}

bool bounds_nothing(const Edges& edges) {
  // Then each line carries each of its points an even number of times, so at each vertex the edges
  // pair up along lines.
  Edges spokes;
  for (const Segment<double>& edge : edges) spokes.insert(spokes.end(), {edge, {edge.b, edge.a}});
  std::sort(spokes.begin(), spokes.end(), edge_is_before);
  while (!spokes.empty()) {
    const Segment<double> spoke = spokes.back();
    spokes.pop_back();
    auto other = spokes.rbegin();
    const auto at_vertex = [&] { return other != spokes.rend() && other->a == spoke.a; };
    while (at_vertex() && orientation(spoke.a, spoke.b, other->b) != 0) ++other;
    if (!at_vertex()) return false;
    *other = spokes.back();
    spokes.pop_back();
  }
  return true;
}

std::optional<bool> is_inside(const Point<double>& p, const Edges& edges) {
  bool inside = false;
  for (const Segment<double>& edge : edges) {
    const auto [left, right] = left_to_right(edge);
    if (is_before(p, left) || is_before(right, p)) continue;
    const int side = orientation(left, right, p);
    if (side == 0) return std::nullopt;
    inside ^= side > 0;
  }
  return inside;
}

Paths<double> tidied(const Paths<double>& rings, const Window<double>& window) {
  Paths<double> kept = with_each_path(rings, [&](Path ring) { return tidied_ring(ring, window); });
  const auto on_border = [&](const Point<double>& p) {
    return common_side({p}, window).has_value();
  };
  const bool cancels = std::all_of(kept.points.begin(), kept.points.end(), on_border) &&
                       reduced(edges_of_rings(kept), window).empty();
  return cancels ? Paths<double>{} : kept;
}

Edges coarse_difference(const Paths<double>& answer, const Paths<double>& right,
                        const Window<double>& window, Extended reach) {
  Edges known = edges_of_rings(right);
  std::transform(known.begin(), known.end(), known.begin(), left_to_right);
  std::sort(known.begin(), known.end(), edge_is_before);
  const Snap snap(right.points, window, reach);
  Edges edges = known;
  for (const Segment<double>& edge : edges_of_rings(answer)) {
    const auto a = snap(edge.a);
    const auto b = snap(edge.b);
    if (a && b &&
        (a == b || common_side({*a, *b}, window) ||
         std::binary_search(known.begin(), known.end(), left_to_right({*a, *b}), edge_is_before))) {
      if (*a != edge.a) edges.push_back({edge.a, *a});
      if (*b != edge.b) edges.push_back({*b, edge.b});
      edges.push_back({*a, *b});
    } else {
      edges.push_back(edge);
    }
  }
  return reduced(std::move(edges), window);
}

}  // namespace clipcheck
