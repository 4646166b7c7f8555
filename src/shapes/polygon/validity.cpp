// A line sweeps the plane from left to right, as in Shamos and Hoey's test. The winding number is 0
// or 1 everywhere just if the edges that the line meets run forward and backward in turn.
#include "shapes/polygon/validity.hpp"

#include <fmt/format.h>

#include <numeric>
#include <set>

#include "shapes/plane/orientation.hpp"

namespace clipcheck {
namespace {

struct SweptEdge {
  Point<double> left, right;
  std::uint32_t ring;
  bool forward;

  [[nodiscard]] int side_of(const Point<double>& p) const { return orientation(left, right, p); }

  [[nodiscard]] bool separates(const SweptEdge& other) const {
    return side_of(other.left) * side_of(other.right) < 0;
  }
};

/// Orders from bottom to top the edges that the sweep line meets. They must not have crossed.
/// Overlapping edges compare equal.
struct Lower {
  using is_transparent = void;

  bool operator()(const SweptEdge* a, const SweptEdge* b) const {
    const auto side = [](const SweptEdge* first, const SweptEdge* later) {
      const int at_start = first->side_of(later->left);
      return at_start != 0 ? at_start : first->side_of(later->right);
    };
    return is_before(b->left, a->left) ? side(b, a) < 0 : side(a, b) > 0;
  }
  bool operator()(const SweptEdge* edge, const Point<double>& p) const {
    return edge->side_of(p) > 0;
  }
  bool operator()(const Point<double>& p, const SweptEdge* edge) const {
    return edge->side_of(p) < 0;
  }
};

std::string ring_name(std::size_t ring) {
  return ring == 0 ? "the shell" : fmt::format("hole {}", ring);
}

std::string between_rings(const char* verb, std::size_t a, std::size_t b) {
  return fmt::format("{} {} {}", ring_name(std::max(a, b)), verb,
                     a == b ? "itself" : ring_name(std::min(a, b)));
}

class Sweep {
 public:
  Sweep(std::vector<SweptEdge> edges, std::size_t rings)
      : edges_(std::move(edges)), groups_(rings) {
    std::iota(groups_.begin(), groups_.end(), 0);
    std::sort(edges_.begin(), edges_.end(),
              [](const SweptEdge& a, const SweptEdge& b) { return is_before(a.left, b.left); });
  }

  std::string run() {
    // Each vertex starts one edge of its ring, so it is listed once for each pass through it.
    std::vector<std::pair<Point<double>, std::uint32_t>> stops;
    stops.reserve(edges_.size());
    for (const SweptEdge& e : edges_) stops.emplace_back(e.forward ? e.left : e.right, e.ring);
    std::sort(stops.begin(), stops.end(),
              [](const auto& a, const auto& b) { return is_before(a.first, b.first); });
    for (std::size_t i = 0; i < stops.size();) {
      const Point<double> p = stops[i].first;
      passes_.clear();
      for (; i < stops.size() && stops[i].first == p; ++i) passes_.push_back(stops[i].second);
      if (std::string fault = visit(p); !fault.empty()) return fault;
    }
    return {};
  }

 private:
  using Line = std::set<const SweptEdge*, Lower>;

  std::string visit(const Point<double>& p) {
    auto above = line_.lower_bound(p);
    while (above != line_.end() && (*above)->side_of(p) == 0) {
      if ((*above)->right != p) passes_.push_back((*above)->ring);
      above = (*above)->right == p ? line_.erase(above) : std::next(above);
    }
    const auto at = [&](const std::string& fault) {
      return fmt::format("{} at {} {}", fault, p.x, p.y);
    };
    for (; started_ < edges_.size() && edges_[started_].left == p; ++started_) {
      const SweptEdge* edge = &edges_[started_];
      const SweptEdge* placed = *line_.insert(above, edge);
      if (placed != edge) return at(between_rings("runs along", edge->ring, placed->ring));
    }
    for (auto upper = above;; --upper) {
      const SweptEdge* low = upper == line_.begin() ? nullptr : *std::prev(upper);
      const SweptEdge* high = upper == line_.end() ? nullptr : *upper;
      if (low != nullptr && high != nullptr && low->separates(*high) && high->separates(*low)) {
        return fmt::format("{} on the edge between {} {} and {} {}",
                           between_rings("crosses", low->ring, high->ring), low->left.x,
                           low->left.y, low->right.x, low->right.y);
      }
      if ((low != nullptr && low->forward) == (high != nullptr && high->forward) &&
          high != nullptr) {
        return at(misplaced());
      }
      if (low == nullptr || low->side_of(p) != 0) break;
    }
    for (std::size_t i = 1; i < passes_.size(); ++i) {
      if (join(passes_[0], passes_[i])) continue;
      const std::string touch = between_rings("touches", passes_[0], passes_[i]);
      return at(passes_[0] == passes_[i] ? touch : touch + " and so cuts the interior apart");
    }
    return {};
  }

  [[nodiscard]] std::string misplaced() const {
    if (passes_[0] == 0 && passes_.size() == 1) return "the shell crosses itself";
    if (passes_.size() > 1) return between_rings("crosses or lies outside", passes_[0], passes_[1]);
    return ring_name(passes_[0]) + " crosses itself, or lies outside the shell or in another hole,";
  }

  /// Whether the two rings were not yet connected by touches.
  bool join(std::uint32_t a, std::uint32_t b) {
    for (std::uint32_t* ring : {&a, &b}) {
      while (groups_[*ring] != *ring) *ring = groups_[*ring] = groups_[groups_[*ring]];
    }
    groups_[a] = b;
    return a != b;
  }

  std::vector<SweptEdge> edges_;
  std::size_t started_ = 0;
  Line line_;
  std::vector<std::uint32_t> groups_;
  std::vector<std::uint32_t> passes_;  ///< The rings that pass through the present vertex.
};

}  // namespace

Paths<double> as_polygon(const Paths<double>& rings) {
  Paths<double> polygon;
  for (const Path path : each_path(rings)) {
    Points ring(path.begin(), path.end());
    const Points distinct = open_ring(path);
    if (const std::size_t n = distinct.size(); n >= 3) {
      while (ring.back() == ring.front()) ring.pop_back();
      const std::size_t i =
          std::min_element(distinct.begin(), distinct.end(), is_before) - distinct.begin();
      const int turn = orientation(distinct[(i + n - 1) % n], distinct[i], distinct[(i + 1) % n]);
      if ((turn > 0) != polygon.ends.empty()) std::reverse(ring.begin(), ring.end());
    }
    add_path(polygon, ring);
  }
  return polygon;
}

std::string objection_to_polygon(const Paths<double>& rings) {
  if (rings.ends.empty()) return "there is no ring";
  std::vector<SweptEdge> edges;
  edges.reserve(rings.points.size());
  std::uint32_t number = 0;
  for (const Path path : each_path(rings)) {
    const Points ring = open_ring(path);
    if (ring.size() < 3) return ring_name(number) + " has fewer than three distinct vertices";
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point<double>& a = ring[i];
      const Point<double>& b = ring[(i + 1) % ring.size()];
      edges.push_back(is_before(a, b) ? SweptEdge{a, b, number, true}
                                      : SweptEdge{b, a, number, false});
    }
    ++number;
  }
  return Sweep(std::move(edges), number).run();
}

}  // namespace clipcheck
