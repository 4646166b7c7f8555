// Rounding a cut moves it along the border, so its edge swings a little, and may pass over a
// vertex. This file finds the edges and vertices at risk, has sweep.hpp bend those edges, and
// splits links wherever they touch. A stop is a distinct vertex of those edges.
#include <array>
#include <utility>

#include "clipcheck/detail/polygon/sweep.hpp"
#include "clipcheck/detail/runs.hpp"

namespace clipcheck::detail::polygon {
namespace {

/// Up to this many cut edges, the quick test tries each against every vertex near the border. The
/// limit keeps that test linear.
constexpr std::size_t few_cuts = 64;

bool meets_border(const Link& link, const Drawing& drawing) {
  return !is_interior(drawing.vertices[link.first], drawing.window) ||
         !is_interior(drawing.vertices[link.last], drawing.window);
}

/// The calm box: a part of the window whose inside no cut edge reaches. A vertex in there cannot be
/// passed over. For each cut edge, the side of the box that loses least is moved in past the edge's
/// bounding box. The result may be empty.
Window<double> calm_box(const Drawing& drawing) {
  const Window<double>& w = drawing.window;
  Window<double> calm = w;
  for (const Link& link : drawing.links) {
    if (!meets_border(link, drawing)) continue;
    const Window<double> box =
        box_around(drawing.vertices[link.first], drawing.vertices[link.last]);
    const double costs[] = {box.xmax - w.xmin, box.ymax - w.ymin, w.xmax - box.xmin,
                            w.ymax - box.ymin};
    const auto side = std::min_element(costs, costs + 4) - costs;
    if (side == 0) calm.xmin = std::max(calm.xmin, box.xmax);
    if (side == 1) calm.ymin = std::max(calm.ymin, box.ymax);
    if (side == 2) calm.xmax = std::min(calm.xmax, box.xmin);
    if (side == 3) calm.ymax = std::min(calm.ymax, box.ymin);
  }
  return calm;
}

/// The quick test, which settles most polygons. It is true if each vertex near a cut edge is
/// strictly on the same side of the rounded edge as of the exact one. False means that the sweep
/// must decide.
bool needs_no_bend(const Drawing& drawing, const Window<double>& calm) {
  const std::span<const Vertex> vertices = drawing.vertices;
  struct CutEdge {
    Window<double> box;
    std::size_t link;
  };
  std::array<CutEdge, few_cuts> cuts;
  std::size_t count = 0;
  for (std::size_t l = 0; l < drawing.links.size(); ++l) {
    const Link& link = drawing.links[l];
    if (!meets_border(link, drawing)) continue;
    if (count == few_cuts) return false;
    cuts[count++] = {box_around(vertices[link.first], vertices[link.last]), l};
  }
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    const Vertex& p = vertices[i];
    if (is_interior(p, calm)) {
      i += run_within(vertices.subspan(i + 1), calm);
      continue;
    }
    for (const auto& [box, l] : std::span(cuts).first(is_interior(p, drawing.window) ? count : 0)) {
      if (!contains(box, p)) continue;
      const Vertex& a = vertices[drawing.links[l].first];
      const Vertex& b = vertices[drawing.links[l].last];
      const Segment<double>& exact = drawing.sources[l];
      if (p != a && p != b && side_of(a, b, p) * side_of(exact.a, exact.b, p) <= 0) return false;
    }
  }
  return true;
}

class Bender {
 public:
  explicit Bender(Drawing& drawing)
      : drawing_(drawing),
        stop_of_(drawing.vertices.size(), no_stop),
        is_replaced_(stop_of_.size()) {}

  /// Chooses the edges for the sweep: those that leave `calm`, and those whose box meets `holes`.
  void choose_edges(const Window<double>& calm, const std::optional<Window<double>>& holes) {
    const std::vector<Vertex>& vertices = drawing_.vertices;
    std::vector<std::pair<Vertex, std::size_t>> ends;
    ends.reserve(holes ? vertices.size() : 0);
    edges_.reserve(ends.capacity());
    for (std::size_t l = 0; l < drawing_.links.size(); ++l) {
      for (std::size_t i = drawing_.links[l].first; i < drawing_.links[l].last; ++i) {
        const Window<double> box = box_around(vertices[i], vertices[i + 1]);
        const bool is_near_hole = holes && box.xmin <= holes->xmax && holes->xmin <= box.xmax &&
                                  box.ymin <= holes->ymax && holes->ymin <= box.ymax;
        if (!is_near_hole && is_interior(vertices[i], calm) && is_interior(vertices[i + 1], calm))
          continue;
        edges_.push_back({i, l});
        if (ends.empty() || ends.back().second != i) ends.emplace_back(vertices[i], i);
        ends.emplace_back(vertices[i + 1], i + 1);
      }
    }
    std::stable_sort(ends.begin(), ends.end(),
                     [](const auto& a, const auto& b) { return comes_before(a.first, b.first); });
    stops_.reserve(ends.size());
    vertex_at_.reserve(ends.size());
    for (const auto& [p, vertex] : ends) {
      if (stops_.empty() || stops_.back() != p) {
        stops_.push_back(p);
        vertex_at_.push_back(vertex);
        is_node_.push_back(false);
      } else {
        is_node_.back() = true;
      }
      stop_of_[vertex] = stops_.size() - 1;
    }
  }

  /// Returns false, having changed nothing, if edges of the input cross.
  bool bend() {
    std::vector<Track> tracks;
    std::vector<std::size_t> starts;
    std::vector<Stretch> stretches;
    tracks.reserve(edges_.size());
    starts.reserve(edges_.size());
    for (const auto& [i, l] : edges_) {
      const Link& link = drawing_.links[l];
      Track track{{stop_of_[i], stop_of_[i + 1], link.is_reversed ? -1 : 1},
                  meets_border(link, drawing_)
                      ? drawing_.sources[l]
                      : Segment<double>{drawing_.vertices[i], drawing_.vertices[i + 1]}};
      if (track.ends.from > track.ends.to)
        track = {{track.ends.to, track.ends.from, -track.ends.net}, {track.exact.b, track.exact.a}};
      if (!is_vertical(track.ends)) {
        tracks.push_back(track);
        starts.push_back(i);
      } else if (track.ends.to > track.ends.from + 1) {
        is_replaced_[i] = true;
        stretches.push_back(track.ends);
      }
    }
    const std::optional<Routes> routes = route(tracks, stops_, drawing_.window);
    if (!routes) return false;
    for (std::size_t t = 0; t < tracks.size(); ++t) is_replaced_[starts[t]] = routes->is_bent[t];
    stretches.insert(stretches.end(), routes->stretches.begin(), routes->stretches.end());
    relink(with_verticals_merged(stretches));
    return true;
  }

 private:
  static constexpr auto no_stop = static_cast<std::size_t>(-1);

  struct Edge {
    std::size_t vertex;  ///< It leads from this one to the next.
    std::size_t link;
  };

  [[nodiscard]] bool is_vertical(const Stretch& s) const {
    return stops_[s.from].x == stops_[s.to].x;
  }

  /// Replaces the vertical stretches by their sum between each stop and the next above it. That
  /// splits each at every stop on it, and cancels those that run opposite ways.
  [[nodiscard]] std::vector<Stretch> with_verticals_merged(std::span<const Stretch> all) const {
    std::vector<Stretch> merged;
    std::vector<std::ptrdiff_t> changes(stops_.size());
    for (const Stretch& stretch : all) {
      if (is_vertical(stretch)) {
        changes[stretch.from] += stretch.net;
        changes[stretch.to] -= stretch.net;
      } else {
        merged.push_back(stretch);
      }
    }
    std::ptrdiff_t net = 0;
    for (std::size_t stop = 0; stop < stops_.size(); ++stop) {
      net += changes[stop];
      if (net != 0) merged.push_back({stop, stop + 1, net});
    }
    return merged;
  }

  /// Breaks the links at the nodes, and puts `stretches` in place of the replaced edges.
  void relink(std::span<const Stretch> stretches) {
    for (const Stretch& stretch : stretches) is_node_[stretch.from] = is_node_[stretch.to] = true;
    std::vector<Link> links;
    links.reserve(drawing_.links.size() + edges_.size() + stretches.size());
    for (const auto& [first, last, is_reversed] : drawing_.links) {
      for (std::size_t i = first, start = first; i < last; ++i) {
        const std::size_t next = i + 1;
        if (is_replaced_[i]) {
          start = next;
        } else if (next == last || is_replaced_[next] ||
                   (stop_of_[next] != no_stop && is_node_[stop_of_[next]])) {
          links.push_back({std::exchange(start, next), next, is_reversed});
        }
      }
    }
    drawing_.links = std::move(links);
    for (const auto& [from, to, net] : stretches)
      drawing_.join(vertex_at_[from], vertex_at_[to], net);
  }

  Drawing& drawing_;
  std::vector<Edge> edges_;
  std::vector<Vertex> stops_;           ///< The distinct ends of those edges, in order.
  std::vector<std::size_t> vertex_at_;  ///< By stop.
  std::vector<bool> is_node_;           ///< By stop.
  std::vector<std::size_t> stop_of_;    ///< By vertex.
  std::vector<bool> is_replaced_;       ///< By vertex, for the edge that starts there.
};

}  // namespace

bool bend_and_break(Drawing& drawing, const std::optional<Window<double>>& holes) {
  const Window<double> calm = calm_box(drawing);
  if (!holes && needs_no_bend(drawing, calm)) return false;
  Bender bender(drawing);
  bender.choose_edges(calm, holes);
  const bool is_bent = bender.bend();
  drawing.is_spoilt |= drawing.is_checked && !is_bent;
  return is_bent || holes;
}

}  // namespace clipcheck::detail::polygon
