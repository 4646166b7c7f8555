// Floating-point cells differ in size. A piece that was snapped to a large one may have swung over
// a node whose own cell it never met. So one more sweep tests the nearest piece above and below
// each node. One that would pass on the wrong side is bent to go through the node, and the next is
// tested. Once each node is clear of its nearest pieces, no two pieces cross.
#include "clipcheck/detail/polygon/lineup.hpp"
#include "clipcheck/detail/polygon/mending.hpp"
#include "clipcheck/detail/polygon/sweep.hpp"

namespace clipcheck::detail::polygon {
namespace {

class Rerouter {
 public:
  Rerouter(const Arrangement& arrangement, Allowance& allowance)
      : nodes_(arrangement.nodes), pieces_(arrangement.pieces), allowance_(allowance) {}

  std::vector<Stretch> run() {
    const ByNode starting(pieces_, &Piece::from, nodes_.size());
    const ByNode ending(pieces_, &Piece::to, nodes_.size());
    stretches_.reserve(pieces_.size());
    for (std::size_t first = 0, end = 0; first < nodes_.size() && !allowance_.is_spent();
         first = end) {
      end = end_of_column(nodes_, first);
      for (const std::size_t rank : ending.at(first, end)) {
        line_.erase(rank);
        lead(pieces_[rank], pieces_[rank].to);
      }
      for (std::size_t node = first; node < end; ++node) clear(node);
      for (const std::size_t rank : starting.at(first, end)) line_.insert(rank);
    }
    return std::move(stretches_);
  }

 private:
  /// From then on, the piece starts at the node.
  void lead(Piece& piece, std::size_t node) {
    stretches_.push_back({piece.from, node, piece.way});
    piece.from = node;
  }

  /// Returns whether the piece had to bend. The node is on that `side` of its line.
  bool bend(Piece& piece, std::size_t node, int side) {
    const Vertex& p = nodes_[node].p;
    const Vertex& anchor = nodes_[piece.from].p;
    if (anchor.x == p.x || !is_caught(*piece.line, anchor, nodes_[piece.to].p, p, side))
      return false;
    lead(piece, node);
    allowance_.spend(1);
    return true;
  }

  void clear(std::size_t node) {
    const Vertex& p = nodes_[node].p;
    const auto above = first_not(line_, [&](std::size_t rank) { return side(rank, p) > 0; });
    // A piece beyond another node of the column is that node's concern.
    const auto is_own = [&](std::size_t rank, std::size_t other, int way) {
      return other >= nodes_.size() || nodes_[other].p.x != p.x ||
             side(rank, nodes_[other].p) == way;
    };
    for (auto up = above; up != line_.end() && is_own(*up, node + 1, 1);) {
      if (!bend(pieces_[*up++], node, -1)) break;
    }
    for (auto down = above; down != line_.begin() && is_own(*std::prev(down), node - 1, -1);) {
      if (!bend(pieces_[*--down], node, 1)) break;
    }
  }

  [[nodiscard]] int side(std::size_t rank, const Vertex& p) const {
    const Line& line = *pieces_[rank].line;
    if (p.y > std::max(line.a.y, line.b.y)) return 1;
    return p.y < std::min(line.a.y, line.b.y) ? -1 : side_of(line.a, line.b, p);
  }

  const std::vector<Node>& nodes_;
  std::vector<Piece> pieces_;
  Allowance& allowance_;
  RankedLineup line_;
  std::vector<Stretch> stretches_;
};

/// One edge for each stretch that is left once equal ones are summed, and the vertical edges. As in
/// `Drawing::join`, edges that would lie on each other spoil a drawing that is checked.
std::vector<Stretch> directed_edges(std::vector<Stretch> stretches, std::size_t nodes, int turn,
                                    Drawing& drawing) {
  const ByNode by_start(stretches, &Stretch::from, nodes);
  std::vector<Stretch> sorted;
  sorted.reserve(stretches.size());
  for (std::size_t node = 0; node < nodes; ++node) {
    const auto leaving = by_start.at(node, node + 1);
    for (const std::size_t s : leaving) sorted.push_back(stretches[s]);
    if (leaving.size() < 2) continue;
    std::sort(sorted.end() - std::ssize(leaving), sorted.end(),
              [](const Stretch& a, const Stretch& b) { return a.to < b.to; });
  }
  stretches = std::move(sorted);
  std::vector<Stretch> edges;
  edges.reserve(stretches.size());
  const auto add = [&](std::size_t from, std::size_t to, std::ptrdiff_t net) {
    drawing.is_spoilt |= drawing.is_checked && std::abs(net) > 1;
    if (drawing.is_spoilt) return;
    edges.insert(edges.end(), std::abs(net),
                 net * turn > 0 ? Stretch{from, to, 1} : Stretch{to, from, 1});
  };
  std::vector<std::ptrdiff_t> arrivals(nodes);
  for (std::size_t i = 0; i < stretches.size();) {
    auto [from, to, net] = stretches[i];
    while (++i < stretches.size() && stretches[i].from == from && stretches[i].to == to)
      net += stretches[i].net;
    add(from, to, net);
    arrivals[from] -= net;
    arrivals[to] += net;
  }
  std::ptrdiff_t upward = 0;
  for (std::size_t node = 0; node + 1 < nodes; ++node)
    add(node, node + 1, upward += arrivals[node]);
  return edges;
}

void add_links(const std::vector<Node>& nodes, std::vector<Stretch> stretches, int turn,
               Drawing& drawing) {
  const std::vector<Stretch> edges =
      directed_edges(std::move(stretches), nodes.size(), turn, drawing);
  if (drawing.is_spoilt) return;
  const ByNode leaving(edges, &Stretch::from, nodes.size());
  const auto is_junction = [&](std::size_t node) { return leaving.at(node, node + 1).size() != 1; };
  std::vector<bool> is_drawn(edges.size());
  const auto add_vertex = [&](std::size_t node) {
    return drawing.add(nodes[node].p, nodes[node].from);
  };
  // A link runs from one junction to the next. What is left then are rings that touch nothing.
  for (const bool from_junctions : {true, false}) {
    for (std::size_t start = 0; start < edges.size(); ++start) {
      if (is_drawn[start] || is_junction(edges[start].from) != from_junctions) continue;
      const std::size_t first = add_vertex(edges[start].from);
      for (std::size_t e = start; !is_drawn[e];) {
        is_drawn[e] = true;
        const std::size_t node = edges[e].to;
        add_vertex(node);
        if (!is_junction(node)) e = leaving.at(node, node + 1)[0];
      }
      drawing.links.push_back({first, drawing.vertices.size() - 1});
    }
  }
}

}  // namespace

void draw(const Arrangement& arrangement, int turn, Drawing& drawing, Allowance& allowance) {
  std::vector<Stretch> stretches = Rerouter(arrangement, allowance).run();
  if (!allowance.is_spent()) add_links(arrangement.nodes, std::move(stretches), turn, drawing);
}

void draw_straight(const Arrangement& arrangement, int turn, Drawing& drawing) {
  std::vector<Stretch> stretches;
  stretches.reserve(arrangement.pieces.size());
  for (const Piece& piece : arrangement.pieces)
    stretches.push_back({piece.from, piece.to, piece.way});
  add_links(arrangement.nodes, std::move(stretches), turn, drawing);
}

}  // namespace clipcheck::detail::polygon
