// Finds each hole's shell, with a line that sweeps the loops from left to right. Just below a
// hole's leftmost vertex is the inside of its polygon. So the next edge down belongs either to its
// shell, or to another hole of that shell, whose owner is known already.
#include <numeric>

#include "clipcheck/detail/polygon/drawing.hpp"
#include "clipcheck/detail/polygon/sequences.hpp"

namespace clipcheck::detail::polygon {
namespace {

struct LoopEdge {
  Vertex left, right;
  std::size_t loop;
};

/// By their left ends, and then from the lowest up.
bool starts_before(const LoopEdge& e, const LoopEdge& f) {
  if (e.left != f.left) return comes_before(e.left, f.left);
  const int turn = side_of(e.left, e.right, f.right);
  return turn != 0 ? turn > 0 : e.loop < f.loop;
}

/// Sets the owner of each loop that is not a shell. Loops touch only at vertices of both.
void find_owners(std::vector<LoopEdge> edges, std::vector<bool> is_settled,
                 std::vector<std::size_t>& owner) {
  const std::vector<bool> is_shell = is_settled;
  std::vector<Vertex> ends;
  ends.reserve(edges.size());
  for (const LoopEdge& edge : edges) ends.push_back(edge.right);
  std::sort(ends.begin(), ends.end(), comes_before);
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  std::sort(edges.begin(), edges.end(), starts_before);

  using Line = Sequences<const LoopEdge*>;
  Line all;
  Line::Sequence line = Line::empty;
  const auto side_at = [](const LoopEdge* edge, const Vertex& p) {
    return side_of(edge->left, edge->right, p);
  };
  auto end = ends.begin();
  for (const LoopEdge& edge : edges) {
    for (; end != ends.end() && !comes_before(edge.left, *end); ++end) {
      Line::Halves halves = all.split(line, [&](auto* e) { return side_at(e, *end) > 0; });
      while (halves[high] != Line::empty && side_at(all.at(halves[high], low), *end) == 0)
        all.pop(halves[high], low);
      all.push(line = halves[low], high, halves[high]);
    }
    const Line::Halves halves =
        all.split(line, [&](auto* e) { return side_at(e, edge.left) >= 0; });
    line = halves[low];
    if (!is_settled[edge.loop] && line != Line::empty) {
      const std::size_t below = owner[all.at(line, high)->loop];
      if (is_shell[below]) owner[edge.loop] = below;
    }
    is_settled[edge.loop] = true;
    all.push(line, high, all.single(&edge));
    all.push(line, high, halves[high]);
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
  std::vector<bool> is_shell(order.size());
  std::vector<std::size_t> shells;
  std::optional<Window<double>> holes;
  for (const std::size_t l : order) {
    read(l);
    is_shell[l] = turn_of<double>(ring) == loops.turn;
    if (is_shell[l]) {
      shells.push_back(l);
    } else {
      for (const Vertex& p : ring) extend(holes ? *holes : holes.emplace(box_around(p, p)), p);
    }
  }
  if (!holes) return order;
  std::vector<std::size_t> owner = order;
  if (shells.size() == 1) {
    owner.assign(order.size(), shells[0]);
  } else {
    std::vector<LoopEdge> edges;
    edges.reserve(drawing.vertices.size());
    for (const std::size_t l : order) {
      read(l);
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto [left, right] = std::minmax(ring[i], ring[(i + 1) % ring.size()], comes_before);
        if (left.x <= holes->xmax && holes->xmin <= right.x) edges.push_back({left, right, l});
      }
    }
    find_owners(std::move(edges), std::move(is_shell), owner);
  }
  for (const std::size_t l : order) loops.loops[l].is_hole = owner[l] != l;
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::pair(owner[a], loops.loops[a].is_hole) <
           std::pair(owner[b], loops.loops[b].is_hole);
  });
  return order;
}

}  // namespace clipcheck::detail::polygon
