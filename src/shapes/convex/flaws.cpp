#include "shapes/convex/flaws.hpp"

#include "shapes/plane/convex.hpp"

namespace clipcheck::convex {
namespace {

using Place = Point<Extended>;
using Ring = std::vector<Place>;
using Edge = Segment<Extended>;

Ring ring_of(const Chart& chart, const Spots& spots) {
  Ring ring;
  for (const Spot& spot : spots) ring.push_back(chart.seen(spot));
  return ring;
}

std::vector<Ring> rings_of(const Scene& scene, const Rows& answer) {
  std::vector<Ring> rings;
  for (std::size_t r = 0; r < answer.size(); ++r) {
    const ConvexView piece{answer[r], scene.view.axes};
    if (piece.count() > 0) rings.emplace_back();
    for (std::size_t i = 0; i < piece.count(); ++i)
      rings.back().push_back(scene.chart.seen(piece.point(i)));
  }
  return rings;
}

Edge edge_of(const Ring& ring, std::size_t i) { return {ring[i], ring[(i + 1) % ring.size()]}; }

/// How far p is to the left of the edge's line, in the maximum norm, times `norm_of(edge)`.
Extended leftness(const Edge& e, const Place& p) {
  return (e.b.x - e.a.x) * (p.y - e.a.y) - (e.b.y - e.a.y) * (p.x - e.a.x);
}

Extended norm_of(const Edge& e) { return fabs(e.b.x - e.a.x) + fabs(e.b.y - e.a.y); }

/// In the maximum norm.
Extended distance_to(const Edge& e, const Place& p) {
  const Extended to_box = distance(p, bounding_box(e));
  return e.a == e.b ? to_box : std::max<Extended>(to_box, fabs(leftness(e, p)) / norm_of(e));
}

Extended twice_area(const Ring& ring) {
  Extended sum = 0;
  for (std::size_t i = 1; i + 1 < ring.size(); ++i) sum += leftness(edge_of(ring, i), ring[0]);
  return sum;
}

/// By the even-odd rule.
bool holds(const Ring& ring, const Place& p) {
  bool is_inside = false;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Edge e = edge_of(ring, i);
    if ((e.a.y > p.y) != (e.b.y > p.y)) is_inside ^= (leftness(e, p) > 0) == (e.b.y > p.y);
  }
  return is_inside;
}

/// The weights are unequal, so that the point is on no diagonal of a regular figure.
Place well_within(const Ring& cell) {
  Place sum{0, 0};
  Extended weights = 0;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const Extended weight = 7 + i * i % 5;
    sum = {sum.x + weight * cell[i].x, sum.y + weight * cell[i].y};
    weights += weight;
  }
  return {sum.x / weights, sum.y / weights};
}

/// Splits a convex region along the answer's edges, as a binary space partition does. The same
/// pieces then cover all of a cell, so one point stands for it.
class CoverSearch {
 public:
  CoverSearch(std::vector<Ring> pieces, Ring region, const Extended& tau, bool wants_gap)
      : pieces_(std::move(pieces)), region_(std::move(region)), tau_(tau), wants_gap_(wants_gap) {
    for (const Ring& piece : pieces_) {
      for (std::size_t i = 0; i < piece.size(); ++i) edges_.push_back(edge_of(piece, i));
    }
    std::vector<std::pair<Ring, std::size_t>> pending{{region_, 0}};
    while (!pending.empty() && wrong_cells_ < enough_cells) {
      auto [cell, next] = std::move(pending.back());
      pending.pop_back();
      for (; next < edges_.size() && !cell.empty(); ++next) {
        const Edge& e = edges_[next];
        if (!splits(e, cell)) continue;
        pending.emplace_back(part_below_zero(cell, [&](const Place& p) { return leftness(e, p); }),
                             next + 1);
        cell = part_below_zero(cell, [&](const Place& p) { return -leftness(e, p); });
      }
      if (!cell.empty()) probe(well_within(cell));
    }
  }

  Place place{};
  Extended size = 0;  ///< 0 if nothing was found.

 private:
  /// The rest of the search could only find a larger flaw.
  static constexpr int enough_cells = 32;

  [[nodiscard]] bool splits(const Edge& e, const Ring& cell) const {
    const Extended sliver = norm_of(e) * tau_ / 16;
    bool has_left = false;
    bool has_right = false;
    for (const Place& p : cell) {
      const Extended side = leftness(e, p);
      has_left |= side > sliver;
      has_right |= side < -sliver;
    }
    return has_left && has_right;
  }

  void probe(const Place& p) {
    const auto covers = std::count_if(pieces_.begin(), pieces_.end(),
                                      [&](const Ring& piece) { return holds(piece, p); });
    if (wants_gap_ ? covers > 0 : covers < 2) return;
    Extended depth = distance_to(edge_of(region_, 0), p) + tau_;
    for (std::size_t i = 1; i < region_.size(); ++i)
      depth = std::min<Extended>(depth, distance_to(edge_of(region_, i), p) + tau_);
    for (const Edge& e : edges_) depth = std::min(depth, distance_to(e, p));
    if (2 * depth <= tau_) return;
    ++wrong_cells_;
    if (2 * depth > size) place = p;
    size = std::max<Extended>(size, 2 * depth);
  }

  std::vector<Ring> pieces_;
  Ring region_;
  std::vector<Edge> edges_;
  Extended tau_;
  bool wants_gap_;
  int wrong_cells_ = 0;
};

std::optional<Flaw> in_polygon(const Scene& scene, const Spots& part, const Rows& answer,
                               const Extended& tau, bool wants_gap) {
  const Ring input = ring_of(scene.chart, scene.points);
  const int way = twice_area(input) < 0 ? -1 : 1;
  Ring region = ring_of(scene.chart, part);
  for (std::size_t i = 0; i < input.size(); ++i) {
    const Edge e = edge_of(input, i);
    const Extended margin = tau * norm_of(e);
    region = part_below_zero(region, [&](const Place& p) { return margin - way * leftness(e, p); });
  }
  if (region.empty()) return std::nullopt;
  const CoverSearch search(rings_of(scene, answer), std::move(region), tau, wants_gap);
  if (search.size == 0) return std::nullopt;
  return Flaw{scene.chart.lifted(search.place), search.size};
}

/// Along the axis on which the segment is longest.
std::optional<Flaw> in_segment(const Scene& scene, const Spots& part, const Rows& answer,
                               const Extended& tau, bool wants_gap) {
  const auto range_of = [](const Ring& ring) {
    const auto [low, high] = std::minmax_element(
        ring.begin(), ring.end(), [](const Place& a, const Place& b) { return a.x < b.x; });
    return std::pair(low->x, high->x);
  };
  if (part.empty()) return std::nullopt;
  const auto [first, last] = range_of(ring_of(scene.chart, part));
  std::vector<std::pair<Extended, int>> changes{{first, 0}, {last, 0}};
  for (const Ring& piece : rings_of(scene, answer)) {
    const auto [low, high] = range_of(piece);
    changes.insert(changes.end(), {{low, 1}, {high, -1}});
  }
  std::sort(changes.begin(), changes.end());
  std::optional<Flaw> worst;
  int covers = 0;
  for (std::size_t i = 0; i + 1 < changes.size(); ++i) {
    covers += changes[i].second;
    const Extended low = std::max(changes[i].first, first);
    const Extended size = std::min(changes[i + 1].first, last) - low;
    if ((wants_gap ? covers > 0 : covers < 2) || size <= (worst ? worst->size : 2 * tau)) continue;
    const Spot& a = scene.points[0];
    const Spot& b = scene.points[1];
    const std::size_t across = scene.chart.across;
    const Extended t = (low + size / 2 - a[across]) / (b[across] - a[across]);
    worst = {a, size};
    for (std::size_t k = 0; k < a.size(); ++k) worst->point[k] += t * (b[k] - a[k]);
  }
  return worst;
}

}  // namespace

std::optional<Flaw> stray_vertex(const Scene& scene, const Rows& answer, const Extended& tau) {
  std::optional<Flaw> worst;
  const ConvexView vertices{answer.all(), scene.view.axes};
  const auto hold_to = [&](const std::vector<Bound>& bounds) {
    for (const Bound& bound : bounds) {
      for (std::size_t i = 0; i < vertices.count(); ++i) {
        const Row p = vertices.point(i);
        if (const Extended out = -bound.depth(p); out > (worst ? worst->size : tau))
          worst = {{p.begin(), p.end()}, out, bound};
      }
    }
  };
  hold_to(scene.bounds);
  if (!answer.values.empty()) hold_to(scene.outline());
  return worst;
}

std::optional<Flaw> gap(const Scene& scene, const Rows& answer, const Extended& tau) {
  return (scene.points.size() == 2 ? in_segment : in_polygon)(scene, scene.part(tau, true), answer,
                                                              tau, true);
}

std::optional<Flaw> double_cover(const Scene& scene, const Rows& answer, const Extended& tau) {
  if (answer.size() < 2) return std::nullopt;
  return (scene.points.size() == 2 ? in_segment : in_polygon)(scene, scene.points, answer, tau,
                                                              false);
}

std::optional<Flaw> flipped_piece(const Scene& scene, const Rows& answer, const Extended& tau) {
  const Ring input = ring_of(scene.chart, scene.points);
  // A length for a segment, and for a polygon a width. Its sign is the way that it runs.
  const auto signed_size = [&](const Ring& ring) -> Extended {
    if (input.size() == 2) return ring.size() == 2 ? ring[1].x - ring[0].x : Extended(0);
    Extended perimeter = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) perimeter += norm_of(edge_of(ring, i));
    return perimeter == 0 ? perimeter : twice_area(ring) / perimeter;
  };
  const int way = signed_size(input) < 0 ? -1 : 1;
  std::optional<Flaw> worst;
  for (const Ring& piece : rings_of(scene, answer)) {
    if (const Extended size = -way * signed_size(piece); size > (worst ? worst->size : 4 * tau))
      worst = {scene.chart.lifted(well_within(piece)), size};
  }
  return worst;
}

}  // namespace clipcheck::convex
