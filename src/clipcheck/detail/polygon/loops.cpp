#include <tuple>
#include <utility>

#include "clipcheck/detail/polygon/drawing.hpp"

namespace clipcheck::detail::polygon {
namespace {

/// Removes pairs of edges that run opposite ways between the same two points. They enclose no area.
void cancel_opposites(Drawing& drawing) {
  struct Edge {
    Vertex low, high;
    bool rises;
    std::size_t link;
  };
  std::vector<Edge> edges;
  edges.reserve(drawing.links.size());
  for (std::size_t l = 0; l < drawing.links.size(); ++l) {
    const Link& link = drawing.links[l];
    if (link.last != link.first + 1) continue;
    const Vertex& a = drawing.vertices[link.start()];
    const Vertex& b = drawing.vertices[link.end()];
    edges.push_back(comes_before(a, b) ? Edge{a, b, true, l} : Edge{b, a, false, l});
  }
  const auto key = [](const Edge& e) {
    return std::tie(e.low.x, e.low.y, e.high.x, e.high.y, e.rises, e.link);
  };
  std::sort(edges.begin(), edges.end(),
            [&](const Edge& e, const Edge& f) { return key(e) < key(f); });
  std::size_t kept = 0;
  for (const Edge& edge : edges) {
    const Edge* last = kept == 0 ? nullptr : &edges[kept - 1];
    if (last != nullptr && last->low == edge.low && last->high == edge.high &&
        last->rises != edge.rises) {
      drawing.links[last->link] = drawing.links[edge.link] = {};
      --kept;
    } else {
      edges[kept++] = edge;
    }
  }
  std::erase_if(drawing.links, [](const Link& link) { return link.first == link.last; });
}

/// A corner of the window, or a link's end on the border. Sorted by `side` and `along`, they run
/// counter-clockwise from the bottom-left corner.
struct BorderStop {
  int side;
  double along;
  std::size_t vertex;
  int arrivals;  ///< 1 for a link that ends here, -1 for one that starts, and 0 for a corner.
};

BorderStop stop_at(std::size_t vertex, int arrivals, const Drawing& drawing) {
  const Window<double>& w = drawing.window;
  const Vertex& p = drawing.vertices[vertex];
  if (p.y == w.ymin && p.x != w.xmin) return {0, p.x, vertex, arrivals};
  if (p.x == w.xmax) return {1, p.y, vertex, arrivals};
  return p.y == w.ymax ? BorderStop{2, -p.x, vertex, arrivals}
                       : BorderStop{3, -p.y, vertex, arrivals};
}

/// A link's end at a node.
struct Spoke {
  Vertex node;
  std::size_t link;
  bool arrives;
};

class Tracer {
 public:
  Tracer(const Drawing& drawing, Loops& loops)
      : drawing_(drawing),
        loops_(loops),
        next_(drawing.links.size()),
        start_node_(drawing.links.size()) {}

  void join_at_nodes() {
    std::vector<Spoke> spokes;
    spokes.reserve(2 * next_.size());
    for (std::size_t l = 0; l < next_.size(); ++l) {
      spokes.push_back({drawing_.vertices[drawing_.links[l].start()], l, false});
      spokes.push_back({drawing_.vertices[drawing_.links[l].end()], l, true});
    }
    std::sort(spokes.begin(), spokes.end(), [](const Spoke& a, const Spoke& b) {
      return a.node != b.node ? comes_before(a.node, b.node)
                              : std::pair(a.link, a.arrives) < std::pair(b.link, b.arrives);
    });
    for (std::size_t from = 0, to = 0; from < spokes.size(); from = to, ++nodes_) {
      while (to < spokes.size() && spokes[to].node == spokes[from].node) ++to;
      join(std::span(spokes).subspan(from, to - from));
    }
  }

  /// Follows the links into loops. Where a hole touches its shell, the walk comes to a node a
  /// second time. The part since the first visit is then split off as a loop of its own, so that
  /// every loop is simple.
  void trace() {
    constexpr auto nowhere = static_cast<std::size_t>(-1);
    std::vector<std::size_t> place_of(nodes_, nowhere);
    std::vector<std::size_t> walk;
    walk.reserve(std::min<std::size_t>(next_.size(), 64));
    loops_.order.reserve(next_.size());
    for (std::size_t first = 0; first < next_.size(); ++first) {
      for (std::size_t l = first; next_[l] != nowhere;) {
        place_of[start_node_[l]] = walk.size();
        walk.push_back(l);
        l = std::exchange(next_[l], nowhere);
        const std::size_t place = place_of[start_node_[l]];
        if (place == nowhere) continue;
        const std::size_t begin = loops_.order.size();
        std::size_t edges = 0;
        for (; place < walk.size(); walk.pop_back()) {
          const Link& link = loops_.order.emplace_back(drawing_.links[walk.back()]);
          edges += link.last - link.first;
          place_of[start_node_[walk.back()]] = nowhere;
        }
        std::reverse(loops_.order.data() + begin, loops_.order.data() + loops_.order.size());
        if (edges >= 3) loops_.loops.push_back({begin, loops_.order.size()});
      }
    }
  }

 private:
  [[nodiscard]] const Vertex& toward(const Spoke& spoke) const {
    const Link& link = drawing_.links[spoke.link];
    return drawing_.vertices[spoke.arrives == link.is_reversed ? link.first + 1 : link.last - 1];
  }

  /// Pairs each link that ends at a node with one that starts there. The links are sorted by angle,
  /// and paired like brackets, so that the polygon's inside lies between the two of a pair. There
  /// are equally many of each.
  void join(std::span<Spoke> spokes) {
    if (spokes.size() > 2) {
      loops_.may_have_holes = true;
      const Vertex node = spokes[0].node;
      std::stable_sort(spokes.begin(), spokes.end(), [&](const Spoke& a, const Spoke& b) {
        const bool half = comes_before(toward(a), node);
        return half != comes_before(toward(b), node)
                   ? half
                   : side_of(node, toward(a), toward(b)) == -loops_.turn;
      });
    }
    waiting_.clear();
    std::size_t unmatched = 0;  // Links that start before any has ended are paired last.
    for (const Spoke spoke : spokes) {
      if (spoke.arrives) {
        waiting_.push_back(spoke.link);
        continue;
      }
      start_node_[spoke.link] = nodes_;
      if (waiting_.empty()) {
        spokes[unmatched++] = spoke;
      } else {
        next_[waiting_.back()] = spoke.link;
        waiting_.pop_back();
      }
    }
    for (std::size_t i = 0; i < unmatched; ++i) next_[waiting_[unmatched - 1 - i]] = spokes[i].link;
  }

  const Drawing& drawing_;
  Loops& loops_;
  std::vector<std::size_t> next_, start_node_, waiting_;
  std::size_t nodes_ = 0;
};

}  // namespace

int close_along_border(Drawing& drawing) {
  cancel_opposites(drawing);
  const Window<double>& w = drawing.window;
  std::vector<BorderStop> stops;
  stops.reserve(2 * drawing.links.size() + 4);
  for (const Link& link : drawing.links) {
    for (const auto& [vertex, arrivals] : {std::pair(link.start(), -1), std::pair(link.end(), 1)}) {
      if (!is_interior(drawing.vertices[vertex], w))
        stops.push_back(stop_at(vertex, arrivals, drawing));
    }
  }
  for (const Vertex& corner : {Vertex{w.xmax, w.ymin}, Vertex{w.xmax, w.ymax},
                               Vertex{w.xmin, w.ymax}, Vertex{w.xmin, w.ymin}})
    stops.push_back(stop_at(drawing.add(corner, {Provenance::corner, 0}), 0, drawing));
  std::sort(stops.begin(), stops.end(), [](const BorderStop& a, const BorderStop& b) {
    return std::tie(a.side, a.along, a.vertex) < std::tie(b.side, b.along, b.vertex);
  });
  drawing.vertices.reserve(drawing.vertices.size() + 2 * stops.size());
  drawing.links.reserve(drawing.links.size() + stops.size());
  int turn = 0;
  std::ptrdiff_t winding = drawing.winding;
  std::size_t last = stops.back().vertex;
  for (const BorderStop& stop : stops) {
    if (drawing.vertices[stop.vertex] != drawing.vertices[last]) {
      if (winding != 0) {
        drawing.join(last, stop.vertex, winding);
        turn = winding < 0 ? -1 : 1;
      }
      last = stop.vertex;
    }
    winding += stop.arrivals;
  }
  return turn;
}

Loops loops_of(const Drawing& drawing, int turn) {
  Loops loops;
  loops.turn = turn;
  Tracer tracer(drawing, loops);
  tracer.join_at_nodes();
  tracer.trace();
  return loops;
}

}  // namespace clipcheck::detail::polygon
