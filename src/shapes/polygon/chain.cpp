#include "shapes/polygon/chain.hpp"

#include <cmath>
#include <map>
#include <tuple>

#include "shapes/path/edge_index.hpp"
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

/// A search for an edge near a point looks at no more edges than this. A miss does no harm: the
/// judge then has more to examine.
constexpr int most_looks = 64;

/// Moves a point to the nearest vertex of the right answer, or else onto the border, if that is
/// within reach.
class Snap {
 public:
  Snap(const Edges& right, const Window<double>& window, Extended reach)
      : window_(window), reach_(reach) {
    for (const auto& [a, b] : right) vertices_.insert(vertices_.end(), {a, b});
    std::sort(vertices_.begin(), vertices_.end(),
              [](const auto& a, const auto& b) { return key(a) < key(b); });
    vertices_.erase(std::unique(vertices_.begin(), vertices_.end()), vertices_.end());
  }

  std::optional<Point<double>> operator()(const Point<double>& p) const {
    std::optional<Point<double>> best;
    Extended least = reach_;
    const auto has_searched = [&](auto next, auto end) {
      for (int i = 0; next != end && least > 0 && absolute(key(*next) - key(p)) <= 2 * least;
           ++i, ++next) {
        if (i == most_looks) return false;
        const Extended gap = distance(convert<Extended>(p), convert<Extended>(*next));
        if (gap <= least) std::tie(best, least) = std::pair(*next, gap);
      }
      return true;
    };
    const auto middle = std::partition_point(vertices_.begin(), vertices_.end(),
                                             [&](const auto& v) { return key(v) < key(p); });
    // The first search is repeated if the second may have narrowed it.
    const auto up = [&] { return has_searched(middle, vertices_.end()); };
    const bool is_done_above = up();
    if (!has_searched(std::reverse_iterator(middle), vertices_.rend()) || !(is_done_above || up()))
      return std::nullopt;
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

/// One that the whole of `edge` is within reach of, and about the nearest.
std::optional<std::size_t> edge_along(const Segment<double>& edge, const EdgeIndex& index,
                                      Extended reach) {
  const Segment<Extended> own = convert<Extended>(edge);
  const Point<Extended> middle{(own.a.x + own.b.x) / 2, (own.a.y + own.b.y) / 2};
  std::optional<std::size_t> found;
  for (const Extended& radius : {reach * 0x1p-24L, reach * 0x1p-12L, reach}) {
    if (distance(own.a, own.b) <= 4 * radius) break;  // It may as well lie across.
    int looks = 0;
    index.any_in(grown(bounding_box(Segment{middle, middle}), radius), [&](std::size_t i) {
      if (farther_end(own, convert<Extended>(index[i])) <= radius) found = i;
      return found || ++looks == most_looks;
    });
    if (found) break;
  }
  return found;
}

constexpr std::size_t most_swept_whole = 64;

/// Removes slivers, which are slow to sweep. `guide_of(edge)` may name an edge of the right answer,
/// its guide, that `edge` stays close to. All the edges along one guide are replaced by the fewest
/// that join the same ends. That changes the set only close to the guide, where no point is judged.
template <class GuideOf>
Edges without_slivers(const Edges& edges, const Edges& guides, const GuideOf& guide_of) {
  std::map<std::size_t, Points> ends_along;
  Edges kept;
  for (const Segment<double>& edge : edges) {
    if (const auto i = guide_of(edge)) {
      ends_along[*i].insert(ends_along[*i].end(), {edge.a, edge.b});
    } else {
      kept.push_back(edge);
    }
  }
  for (auto& [i, ends] : ends_along) {
    const Window<Extended> box = bounding_box(convert<Extended>(guides[i]));
    const bool is_steep = box.ymax - box.ymin > box.xmax - box.xmin;
    keep_odd(ends, [&](const auto& p, const auto& q) {
      return is_steep ? std::tie(p.y, p.x) < std::tie(q.y, q.x) : is_before(p, q);
    });
    for (std::size_t k = 0; k + 1 < ends.size(); k += 2) kept.push_back({ends[k], ends[k + 1]});
  }
  return kept;
}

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
  // A set has no area just if its edges cover each point an even number of times. That holds just
  // if, at each vertex, the edges that end there pair up along straight lines.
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

Edges coarse_difference(const Paths<double>& answer, const Paths<double>& right, Edges differing,
                        const Window<double>& window, Extended reach) {
  std::sort(differing.begin(), differing.end(), edge_is_before);
  // The others cancel in pairs.
  const auto unshared_edges = [&](const Paths<double>& rings) {
    Edges edges = edges_of_rings(rings);
    std::transform(edges.begin(), edges.end(), edges.begin(), left_to_right);
    std::erase_if(edges, [&](const Segment<double>& edge) {
      return !std::binary_search(differing.begin(), differing.end(), edge, edge_is_before) &&
             !common_side({edge.a, edge.b}, window);
    });
    return edges;
  };
  const Edges own = unshared_edges(right);
  Edges known = own;
  std::sort(known.begin(), known.end(), edge_is_before);
  const Snap snap(known, window, reach);
  Edges edges = known;
  for (const Segment<double>& edge : unshared_edges(answer)) {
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
  edges = reduced(std::move(edges), window);
  if (edges.size() <= most_swept_whole) return edges;
  // An answer that splits long edges differs from the right one by slivers.
  const EdgeIndex index(own);
  const auto guide_of = [&](const Segment<double>& edge) { return edge_along(edge, index, reach); };
  return reduced(without_slivers(edges, own, guide_of), window);
}

Edges without_hairlines(const Edges& edges, const Edges& outline, const Window<double>& window,
                        Extended reach) {
  if (edges.size() <= most_swept_whole) return edges;
  const auto length = [](const Segment<double>& edge) {
    return distance(convert<Extended>(edge.a), convert<Extended>(edge.b));
  };
  const auto angle = [](const Segment<double>& edge) {
    const auto [a, b] = convert<Extended>(left_to_right(edge));
    return std::atan2(saturated(b.y - a.y), saturated(b.x - a.x));
  };
  // Hairlines that cross have overlapping boxes, so they are looked up by direction.
  std::multimap<double, std::size_t> by_angle;
  for (std::size_t i = 0; i < outline.size(); ++i) by_angle.emplace(angle(outline[i]), i);
  const auto longest_along = [&](const Segment<double>& edge) {
    const double spread = saturated(4 * reach / length(edge));
    const auto end = by_angle.upper_bound(angle(edge) + spread);
    auto next = by_angle.lower_bound(angle(edge) - spread);
    std::optional<std::size_t> found;
    for (int looks = 0; next != end && looks < most_looks; ++next, ++looks) {
      const Segment<double>& guide = outline[next->second];
      if ((!found || length(guide) > length(outline[*found])) &&
          farther_end(convert<Extended>(edge), convert<Extended>(guide)) <= reach)
        found = next->second;
    }
    return found;
  };
  return reduced(without_slivers(edges, outline, longest_along), window);
}

}  // namespace clipcheck
