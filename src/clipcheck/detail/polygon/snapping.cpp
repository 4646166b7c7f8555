// Snap rounding, one column of cells at a time. In a column, a piece joins the first hot cell that
// it meets, and leaves from the last. Pieces do not cross, so those that share a first cell are
// neighbours on the sweep line, and so are those that share a last one.
//
// Many pieces may pass many hot cells, which would take quadratic time. So neighbours that left the
// same cell form a bundle, which costs no more than one piece. Each hot cell starts one bundle, and
// splits two at most.
#include <map>

#include "clipcheck/detail/polygon/lineup.hpp"
#include "clipcheck/detail/polygon/mending.hpp"

namespace clipcheck::detail::polygon {
namespace {

class Snapper {
 public:
  Snapper(const Arrangement& arrangement, Lattice lattice)
      : nodes_(arrangement.nodes), pieces_(arrangement.pieces), lattice_(lattice) {}

  std::vector<Piece> run() {
    const ByNode starting(pieces_, &Piece::from, nodes_.size());
    const ByNode ending(pieces_, &Piece::to, nodes_.size());
    joins_.reserve(pieces_.size());
    for (first_ = 0; first_ < nodes_.size(); first_ = end_) {
      end_ = end_of_column(nodes_, first_);
      for (std::size_t node = first_; node < end_; ++node) end_bundles_at(node);
      for (const std::size_t piece : ending.at(first_, end_)) line_.erase(piece);
      for (const std::size_t piece : starting.at(first_, end_)) line_.insert(piece);
      for (std::size_t node = first_; node < end_; ++node) {
        const auto [lowest, above] = pieces_by(node, right);
        if (lowest != above) anchors_[*lowest] = node;
      }
    }
    std::vector<Piece> found;
    found.reserve(joins_.size());
    const ByNode by_rank(joins_, &Join::piece, pieces_.size());
    for (const std::size_t j : by_rank.at(0, pieces_.size())) {
      const auto& [piece, from, to] = joins_[j];
      found.push_back({pieces_[piece].line, from, to, pieces_[piece].way});
    }
    return found;
  }

 private:
  using Place = RankedLineup::iterator;
  enum Wall { left = -1, right = 1 };

  /// What is left of a bundle between two nodes, and its lowest piece.
  struct Join {
    std::size_t piece, from, to;
  };

  /// 1 if the piece is in a higher row than the node where it passes that wall of their column, -1
  /// if in a lower one, and 0 if in the same. A piece that ends in the column counts as passing the
  /// wall in the row of that end. One that only touches a cell's corner does not meet the cell.
  [[nodiscard]] int row_at(const Piece& piece, Wall wall, std::size_t node) const {
    const Vertex& p = nodes_[node].p;
    const auto row_of = [&](const Vertex& q) { return int{q.y > p.y} - int{q.y < p.y}; };
    const Vertex& near = nodes_[wall == left ? piece.from : piece.to].p;
    const Vertex& far = nodes_[wall == left ? piece.to : piece.from].p;
    const auto [least, most] = std::minmax({row_of(near), row_of(far)});
    if (near.x == p.x || least == most) return row_of(near);
    if (most > 0 && passes_beyond(*piece.line, p, wall, 1)) return 1;
    return least < 0 && passes_beyond(*piece.line, p, wall, -1) ? -1 : 0;
  }

  /// Whether the line, just within that wall of p's cell, is above the cell; or below, if `way` is
  /// -1.
  [[nodiscard]] bool passes_beyond(const Line& line, const Vertex& p, Wall wall, int way) const {
    const Vertex& a = line.a;
    const Vertex& b = line.b;
    const Vertex gap{double(wall) * gap_beside(lattice_, p.x, wall),
                     way * gap_beside(lattice_, p.y, way)};
    const int height = sign_of([&]<class N>(const N&) {
      return (N(b.y) - a.y) * ((N(p.x) - a.x) * 2.0 + gap.x) -
             (N(b.x) - a.x) * ((N(p.y) - a.y) * 2.0 + gap.y);
    });
    return way == (height != 0 ? height : (a.y < b.y) == (wall == left) ? 1 : -1);
  }

  /// Follows the piece from that wall into the column. 0 if the first hot cell that it meets is the
  /// node's. Otherwise 1 if it stays above that cell until then, and -1 if it stays below.
  [[nodiscard]] int place_of(std::size_t rank, Wall wall, std::size_t node) const {
    const Piece& piece = pieces_[rank];
    const int side = row_at(piece, wall, node);
    if (side == 0 || row_at(piece, wall == left ? right : left, node) == side) return side;
    const bool is_outermost = side < 0 ? node == first_ : node + 1 == end_;
    return is_outermost || row_at(piece, wall, node + side) == -side ? 0 : side;
  }

  /// The range of those whose `place_of` is 0. Mostly they are few.
  std::pair<Place, Place> pieces_by(std::size_t node, Wall wall) {
    const Place lowest =
        first_not(line_, [&](std::size_t r) { return place_of(r, wall, node) < 0; });
    Place above = lowest;
    for (int tries = 0; tries < 3; ++tries, ++above) {
      if (above == line_.end() || place_of(*above, wall, node) > 0) return {lowest, above};
    }
    return {lowest, first_not(line_, [&](std::size_t r) {
              return r < *lowest || place_of(r, wall, node) <= 0;
            })};
  }

  /// Makes the piece the lowest of a bundle.
  void split_below(Place place) {
    if (place == line_.end()) return;
    const auto next = anchors_.upper_bound(*place);
    if (next != anchors_.begin()) anchors_.try_emplace(next, *place, std::prev(next)->second);
  }

  void end_bundles_at(std::size_t node) {
    const auto [lowest, above] = pieces_by(node, left);
    split_below(above);
    if (lowest == above) return;
    split_below(lowest);
    const std::size_t highest = *std::prev(above);
    for (auto bundle = anchors_.find(*lowest);
         bundle != anchors_.end() && bundle->first <= highest;) {
      const auto [piece, anchor] = *bundle;
      bundle = anchors_.erase(bundle);
      const bool is_last = bundle == anchors_.end() || bundle->first > highest;
      // Neighbours run opposite ways, and cancel. So one is left just if the outer two agree.
      const std::size_t top = is_last ? highest : *std::prev(line_.lower_bound(bundle->first));
      if (pieces_[piece].way == pieces_[top].way) joins_.push_back({piece, anchor, node});
    }
  }

  const std::vector<Node>& nodes_;
  const std::vector<Piece>& pieces_;
  Lattice lattice_;
  std::size_t first_ = 0, end_ = 0;  ///< The nodes of the present column.
  RankedLineup line_;
  /// By the lowest piece of each bundle, the node that it left.
  std::map<std::size_t, std::size_t> anchors_;
  std::vector<Join> joins_;
};

}  // namespace

std::vector<Piece> snapped(const Arrangement& arrangement, Lattice lattice) {
  return Snapper(arrangement, lattice).run();
}

}  // namespace clipcheck::detail::polygon
