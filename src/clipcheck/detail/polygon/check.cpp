// Shamos and Hoey's test for crossings, on monotone chains. The sweep stops only where a chain
// starts or ends. Two chains are compared along the stretch on which they were neighbours once that
// is over, and not at all if one lies wholly below the other.
//
// Points are ordered as by `comes_before`, so that a vertical edge is like one that leans right.
#include "clipcheck/detail/polygon/drawing.hpp"
#include "clipcheck/detail/polygon/lineup.hpp"

namespace clipcheck::detail::polygon {
namespace {

struct Chain {
  const Vertex* at;  ///< The start of the edge that the sweep last saw.
  const Vertex* last;
  std::ptrdiff_t step;  ///< From one vertex to the next on its right.
  int way;              ///< 1 if its link runs right, and -1 if it runs left.
  double ymin, ymax;
  /// The edges that it and the chain above it were at when they became neighbours.
  const Vertex* own_since = nullptr;
  const Vertex* upper_since = nullptr;
  Lineup<Chain*>::iterator place = {};

  /// 1 if p is above the edge that starts at `a`, -1 if it is below, and 0 if it is on it.
  [[nodiscard]] int side_at(const Vertex* a, const Vertex& p) const {
    const Vertex& b = a[step];
    if (p.y > std::max(a->y, b.y)) return 1;
    return p.y < std::min(a->y, b.y) ? -1 : side_of(*a, b, p);
  }

  /// The same for the whole chain. Each p must come after the one before.
  int side(const Vertex& p) {
    if (p.y > ymax) return 1;
    if (p.y < ymin) return -1;
    return side_at(advance_to(p), p);
  }

  const Vertex* advance_to(const Vertex& p) {
    while (at + step != last && !comes_before(p, at[step])) at += step;
    return at;
  }
};

/// The end of a link, which is an end of `chain`; or a vertex at which that chain and the next
/// meet.
struct ChainEnd {
  Vertex p;
  std::size_t chain;
  bool is_within_link;
};

class Checker {
 public:
  explicit Checker(int turn) : turn_(turn) {}

  bool passes(std::span<const Vertex> vertices, std::span<const Link> links) {
    chains_.reserve(vertices.size() / 2 + links.size());
    ends_.reserve(chains_.capacity() + links.size());
    for (const Link& link : links) add_chains(vertices.data(), link);
    if (std::any_of(chains_.begin(), chains_.end(),
                    [](const Chain& c) { return *c.at == *c.last; }))
      return false;
    std::sort(ends_.begin(), ends_.end(),
              [](const ChainEnd& a, const ChainEnd& b) { return comes_before(a.p, b.p); });
    for (std::size_t from = 0, to = 0; from < ends_.size(); from = to) {
      while (to < ends_.size() && ends_[to].p == ends_[from].p) ++to;
      if (!visit(std::span(ends_).subspan(from, to - from))) return false;
    }
    return true;
  }

 private:
  using Place = Lineup<Chain*>::iterator;

  void add_chains(const Vertex* vertices, const Link& link) {
    const Vertex* end = vertices + link.last;
    ends_.push_back({vertices[link.first], chains_.size(), false});
    for (const Vertex* p = vertices + link.first; p != end;) {
      const Vertex* start = p;
      const bool runs_right = comes_before(p[0], p[1]);
      double ymin = p->y;
      double ymax = p->y;
      do {
        ++p;
        ymin = std::min(ymin, p->y);
        ymax = std::max(ymax, p->y);
      } while (p != end && comes_before(p[0], p[1]) == runs_right);
      ends_.push_back({*p, chains_.size(), p != end});
      chains_.push_back({runs_right ? start : p, runs_right ? p : start, runs_right ? 1 : -1,
                         runs_right != link.is_reversed ? 1 : -1, ymin, ymax});
    }
  }

  /// Whether `lower` has been below `upper` at each vertex since they met, and before p.
  static bool kept_apart(const Chain& lower, const Chain& upper, const Vertex& p) {
    if (lower.ymax < upper.ymin) return true;
    for (const Vertex *a = lower.own_since, *b = lower.upper_since;;) {
      const bool is_lowers = comes_before(a[lower.step], b[upper.step]);
      const Vertex& next = is_lowers ? *(a += lower.step) : *(b += upper.step);
      if (!comes_before(next, p)) return true;
      if (is_lowers ? upper.side_at(b, next) >= 0 : lower.side_at(a, next) <= 0) return false;
    }
  }

  /// Returns whether the two run opposite ways, as the two sides of a region do.
  static bool make_neighbours(Chain& lower, Chain& upper, const Vertex& p) {
    if (lower.ymax >= upper.ymin) {
      lower.own_since = lower.advance_to(p);
      lower.upper_since = upper.advance_to(p);
    }
    return lower.way != upper.way;
  }

  bool visit(std::span<const ChainEnd> here) {
    const Vertex& p = here[0].p;
    const Chain* ended = nullptr;
    std::size_t ending = 0;
    starting_.clear();
    for (const ChainEnd& end : here) {
      if (end.is_within_link && here.size() > 1) return false;
      for (Chain& chain : std::span(chains_).subspan(end.chain, end.is_within_link ? 2 : 1)) {
        if (*chain.last != p) starting_.push_back(&chain);
        if (*chain.last == p) ended = &chain;
      }
      ending += end.is_within_link ? 2 : 1;
    }
    ending -= starting_.size();

    Place above = ended != nullptr ? ended->place
                                   : first_not(line_, [&](Chain* c) { return c->side(p) > 0; });
    Chain* below = nullptr;
    for (; above != line_.begin(); --above, below = nullptr) {
      below = *std::prev(above);
      if (*below->last != p) break;
    }
    for (const Chain* lower = below;; lower = *above, above = line_.erase(above), --ending) {
      const bool is_top = above == line_.end();
      if (lower != nullptr && !is_top && !kept_apart(*lower, **above, p)) return false;
      if (is_top || *(*above)->last != p) break;
    }
    return ending == 0 && (below == nullptr || below->side(p) > 0) &&
           (above == line_.end() || (*above)->side(p) < 0) && start(p, below, above);
  }

  bool start(const Vertex& p, Chain* below, Place above) {
    const auto is_under = [&](const Chain* a, const Chain* b) {
      return side_of(p, a->at[a->step], b->at[b->step]) > 0;
    };
    std::sort(starting_.begin(), starting_.end(), is_under);
    for (std::size_t i = 0; i < starting_.size(); below = starting_[i++]) {
      Chain& chain = *starting_[i];
      if (turn_ == 0) turn_ = chain.way;
      if (i > 0 && !is_under(below, &chain)) return false;
      if (below == nullptr ? chain.way != turn_ : !make_neighbours(*below, chain, p)) return false;
      chain.place = line_.insert(above, &chain);
    }
    return below == nullptr || above == line_.end() || make_neighbours(*below, **above, p);
  }

  int turn_;
  std::vector<Chain> chains_;
  std::vector<ChainEnd> ends_;
  std::vector<Chain*> starting_;
  Lineup<Chain*> line_;
};

}  // namespace

bool bounds_a_region(std::span<const Vertex> vertices, std::span<const Link> links, int turn) {
  return Checker(turn).passes(vertices, links);
}

}  // namespace clipcheck::detail::polygon
