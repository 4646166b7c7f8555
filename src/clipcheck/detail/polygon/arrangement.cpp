// Bentley and Ottmann's sweep, with exact points. At each, all the strokes that pass through it
// leave the sweep line, and those that go on join it again in the order of their slopes.
#include <numeric>
#include <queue>
#include <tuple>
#include <utility>

#include "clipcheck/detail/polygon/lineup.hpp"
#include "clipcheck/detail/polygon/mending.hpp"

namespace clipcheck::detail::polygon {
namespace {

/// `side_of`, for a spot that is neither left nor right of the line's ends.
int side_within(const Line& line, const Spot& p) {
  if (p.first == nullptr && p.y.value > std::max(line.a.y, line.b.y)) return 1;
  if (p.first == nullptr && p.y.value < std::min(line.a.y, line.b.y)) return -1;
  return side_of(line, p);
}

class Arranger {
 public:
  Arranger(const Strokes& given, Lattice lattice, const Drawing& drawing, Allowance& allowance)
      : stops_(given.stops),
        lattice_(lattice),
        drawing_(drawing),
        allowance_(allowance),
        last_waiting_(stops_.size(), none) {
    // With an eighth to spare for crossings.
    const std::size_t room = given.strokes.size() + given.strokes.size() / 8 + 8;
    waiting_.reserve(room);
    corners_.reserve(room);
    pieces_.reserve(room);
    next_up_.reserve(room);
    for (const Stroke& stroke : given.strokes) wait(stroke);
  }

  Arrangement run() {
    for (std::size_t stop = 0; stop < stops_.size() && !allowance_.is_spent();) {
      const bool is_stop = crossings_.empty() || compare(stops_[stop].spot, crossings_.top()) <= 0;
      const Spot p = is_stop ? stops_[stop].spot : crossings_.top();
      while (!crossings_.empty() && compare(crossings_.top(), p) <= 0) crossings_.pop();
      visit(p, is_stop ? stop++ : none);
    }
    return allowance_.is_spent() ? Arrangement{} : in_order();
  }

 private:
  static constexpr auto none = static_cast<std::size_t>(-1);

  /// A stroke on the sweep line, and the piece of it that has been started.
  struct Met {
    const Line* line;
    std::size_t to, piece;
  };

  struct Waiting {
    Met stroke;
    std::size_t earlier;  ///< The one before it that waits at the same stop.
  };

  struct Later {
    bool operator()(const Spot& p, const Spot& q) const { return compare(p, q) > 0; }
  };

  void wait(const Stroke& stroke) {
    waiting_.push_back({{stroke.line, stroke.to, none},
                        std::exchange(last_waiting_[stroke.from], waiting_.size())});
  }

  /// `stop` is the number of p, or `none` if it is only a crossing.
  void visit(const Spot& p, std::size_t stop) {
    auto above = first_not(line_, [&](const Met& met) { return side_within(*met.line, p) > 0; });
    bool is_node = false;
    leaving_.clear();
    for (; above != line_.end() && side_within(*above->line, p) == 0; above = line_.erase(above)) {
      pieces_[above->piece].to = corners_.size();
      is_node = true;
      if (above->to > stop || stop == none) leaving_.push_back(*above);
    }
    allowance_.spend(leaving_.size());
    for (auto w = stop == none ? none : last_waiting_[stop]; w != none; w = waiting_[w].earlier)
      leaving_.push_back(waiting_[w].stroke);
    cancel_overlaps();
    if (!is_node && leaving_.empty()) return;

    const Met* below = above == line_.begin() ? nullptr : &*std::prev(above);
    if (below != nullptr && !leaving_.empty()) look_ahead(*below, leaving_[0], p);
    for (const Met& met : leaving_)
      below = &*line_.insert(above, {met.line, met.to, start_piece(*met.line, below)});
    if (below != nullptr && above != line_.end()) look_ahead(*below, *above, p);
    corners_.push_back({p, stop == none ? Provenance::corner : stops_[stop].vertex});
  }

  /// Sorts the strokes that leave a point from the bottom up. Two that leave it the same way cancel
  /// as far as the shorter reaches, and the rest of the longer waits there.
  void cancel_overlaps() {
    std::sort(leaving_.begin(), leaving_.end(), [](const Met& e, const Met& f) {
      const int turn = e.line == f.line ? 0 : turn_between(*e.line, *f.line);
      return turn != 0 ? turn > 0 : std::pair(e.to, e.line) < std::pair(f.to, f.line);
    });
    std::size_t kept = 0;
    for (std::size_t i = 0; i < leaving_.size(); ++i) {
      const Met first = leaving_[i];
      if (i + 1 == leaving_.size() || turn_between(*first.line, *leaving_[i + 1].line) != 0) {
        leaving_[kept++] = first;
      } else if (const Met& second = leaving_[++i]; first.to < second.to) {
        wait({second.line, first.to, second.to});
      }
    }
    leaving_.resize(kept);
  }

  /// Each piece goes into one list, just after the piece below it. So the list has the order of the
  /// sweep line at all times. The first entry only heads it.
  std::size_t start_piece(const Line& line, const Met* below) {
    const std::size_t before = below == nullptr ? 0 : below->piece;
    pieces_.push_back({&line, corners_.size(), corners_.size(), -pieces_[before].way});
    next_up_.push_back(std::exchange(next_up_[before], pieces_.size() - 1));
    return pieces_.size() - 1;
  }

  /// Notes where two neighbours cross, if they do so after `now`, and before either ends.
  void look_ahead(const Met& lower, const Met& upper, const Spot& now) {
    const Line& e = *lower.line;
    const Line& f = *upper.line;
    if (std::max(e.a.y, e.b.y) < std::min(f.a.y, f.b.y)) return;
    if (comes_before(e.b, f.b) ? side_of(f.a, f.b, e.b) <= 0 : side_of(e.a, e.b, f.b) >= 0) return;
    const Spot p = crossing_of(e, f);
    if (compare(now, p) < 0 && compare(p, stops_[std::min(lower.to, upper.to)].spot) < 0)
      crossings_.push(p);
  }

  [[nodiscard]] Node node_at(const Stop& stop) const {
    const bool is_crossing = stop.vertex == Provenance::corner && stop.spot.first != nullptr;
    return {rounded(stop.spot, lattice_, drawing_.window), is_crossing && drawing_.is_traced
                                                               ? provenance_of(stop.spot)
                                                               : Provenance{stop.vertex, 0}};
  }

  /// Rounds the corners. Of those that become one node, an input vertex gives its provenance, or
  /// else a crossing.
  Arrangement in_order() {
    std::vector<Node> nodes;
    nodes.reserve(corners_.size());
    for (const Stop& corner : corners_) nodes.push_back(node_at(corner));
    std::vector<std::size_t> order(nodes.size());
    std::iota(order.begin(), order.end(), 0);
    const auto key = [&](std::size_t n) {
      return std::tuple(nodes[n].p.y, corners_[n].vertex, nodes[n].from.edge, n);
    };
    for (std::size_t first = 0, end = 0; first < nodes.size(); first = end) {
      end = end_of_column(nodes, first);
      if (end == first + 1) continue;
      std::sort(order.data() + first, order.data() + end,
                [&](std::size_t m, std::size_t n) { return key(m) < key(n); });
    }
    Arrangement made;
    made.nodes.reserve(nodes.size());
    std::vector<std::size_t> number(nodes.size());
    for (const std::size_t n : order) {
      if (made.nodes.empty() || made.nodes.back().p != nodes[n].p) made.nodes.push_back(nodes[n]);
      number[n] = made.nodes.size() - 1;
    }
    made.pieces.reserve(pieces_.size());
    for (std::size_t i = next_up_[0]; i != none; i = next_up_[i]) {
      const auto& [line, from, to, way] = pieces_[i];
      if (nodes[from].p.x != nodes[to].p.x)
        made.pieces.push_back({line, number[from], number[to], way});
    }
    return made;
  }

  std::span<const Stop> stops_;
  Lattice lattice_;
  const Drawing& drawing_;
  Allowance& allowance_;
  std::vector<Waiting> waiting_;
  std::vector<std::size_t> last_waiting_;  ///< By stop.
  std::priority_queue<Spot, std::vector<Spot>, Later> crossings_;
  Lineup<Met> line_;
  std::vector<Met> leaving_;
  std::vector<Stop> corners_;  ///< The exact ends of the pieces, in order.
  std::vector<Piece> pieces_{{nullptr, 0, 0, -1}};
  std::vector<std::size_t> next_up_{none};  ///< By piece.
};

}  // namespace

Arrangement arranged(const Strokes& strokes, Lattice lattice, const Drawing& drawing,
                     Allowance& allowance) {
  return Arranger(strokes, lattice, drawing, allowance).run();
}

}  // namespace clipcheck::detail::polygon
