#include <numeric>

#include "clipcheck/detail/polygon/point_tree.hpp"

namespace clipcheck::detail::polygon {
namespace {

/// A point on a hole's first edge, as near its start as can be. It is on no shell.
struct Probe {
  Vertex at, toward;
  std::size_t loop;
  bool is_inside = false;

  [[nodiscard]] bool is_left_of(double x) const { return at.x != x ? at.x < x : toward.x < x; }

  /// Whether a ray downward from it crosses the edge, which runs to the right.
  [[nodiscard]] bool is_above(const Vertex& a, const Vertex& b) const {
    if (is_left_of(a.x) || !is_left_of(b.x)) return false;
    const int side = side_of(a, b, at);
    return (side != 0 ? side : side_of(a, b, toward)) > 0;
  }
};

void mark_inside(std::vector<Probe>& probes, const std::vector<Vertex>& shell) {
  std::sort(probes.begin(), probes.end(),
            [](const Probe& a, const Probe& b) { return a.at.x < b.at.x; });
  for (std::size_t i = 0; i < shell.size() && !probes.empty(); ++i) {
    const auto [a, b] = std::minmax(shell[i], shell[(i + 1) % shell.size()], comes_before);
    auto probe = std::partition_point(probes.begin(), probes.end(),
                                      [x = a.x](const Probe& p) { return p.at.x < x; });
    for (; probe != probes.end() && probe->at.x <= b.x; ++probe)
      probe->is_inside ^= probe->is_above(a, b);
  }
}

}  // namespace

std::vector<std::size_t> nested(const Drawing& drawing, Loops& loops) {
  std::vector<std::size_t> order(loops.loops.size());
  std::iota(order.begin(), order.end(), 0);
  if (!loops.may_have_holes) return order;

  std::vector<Vertex> ring;
  const auto read = [&](std::size_t l) {
    ring.clear();
    loops.each_vertex(loops.loops[l], [&](std::size_t i) { ring.push_back(drawing.vertices[i]); });
  };
  std::vector<Probe> probes;
  std::vector<std::size_t> shells;
  for (const std::size_t l : order) {
    read(l);
    if (turn_of<double>(ring) == loops.turn) {
      shells.push_back(l);
    } else {
      probes.push_back({ring[0], ring[1], l});
    }
  }
  std::vector<std::size_t> owner = order;
  std::vector<Numbered> starts;
  for (std::size_t i = 0; i < probes.size(); ++i) {
    if (shells.size() == 1) owner[probes[i].loop] = shells[0];
    if (shells.size() > 1) starts.push_back({probes[i].at, i});
  }
  const PointTree tree(std::move(starts));
  std::vector<Window<double>> boxes(order.size());
  std::vector<Probe> near;
  for (const std::size_t shell : tree.points().empty() ? std::span<std::size_t>{} : shells) {
    read(shell);
    Window<double>& box = boxes[shell] = box_around(ring[0], ring[0]);
    for (const Vertex& p : ring) extend(box, p);
    near.clear();
    tree.each_in(
        box, [](const Window<double>&) { return true; },
        [&](const Numbered& p) { near.push_back(probes[p.number]); });
    mark_inside(near, ring);
    for (const Probe& probe : near) {
      // A shell may lie in another's hole, and then its box lies in the other's.
      const Window<double>& rival = boxes[owner[probe.loop]];
      const bool is_inner =
          contains(rival, {box.xmin, box.ymin}) && contains(rival, {box.xmax, box.ymax});
      if (probe.is_inside && (owner[probe.loop] == probe.loop || is_inner))
        owner[probe.loop] = shell;
    }
  }
  for (const std::size_t l : order) loops.loops[l].is_hole = owner[l] != l;
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::pair(owner[a], loops.loops[a].is_hole) <
           std::pair(owner[b], loops.loops[b].is_hole);
  });
  return order;
}

}  // namespace clipcheck::detail::polygon
