// Rounding a cut moves it along the border, and keeps its order among the other points there. Its
// edge then becomes the shortest path that leaves each inner vertex on the side where it was. Such
// paths can touch and overlap, but they cannot cross.
#include <cmath>
#include <utility>

#include "clipcheck/detail/polygon/point_tree.hpp"
#include "clipcheck/detail/runs.hpp"

namespace clipcheck::detail::polygon {
namespace {

/// Rules out points that are surely farther than `reach` from the line through a and b.
class Corridor {
 public:
  Corridor(const Vertex& a, const Vertex& b, const Drawing& drawing)
      : a_(a), run_{b.x - a.x, b.y - a.y} {
    const double size = std::max({std::fabs(a.x), std::fabs(a.y), std::fabs(b.x), std::fabs(b.y)});
    // That covers this arithmetic's own rounding and underflow too. Where it could overflow,
    // nothing is ruled out.
    const double reach = drawing.least_step + 8 * drawing.relative_step * size;
    limit_ =
        size > 0x1p500 ? HUGE_VAL : reach * (std::fabs(run_.x) + std::fabs(run_.y)) + 0x1p-1000;
  }

  /// The box lies in that of a and b.
  bool operator()(const Window<double>& box) const {
    const double x[] = {(box.xmin - a_.x) * run_.y, (box.xmax - a_.x) * run_.y};
    const double y[] = {(box.ymin - a_.y) * run_.x, (box.ymax - a_.y) * run_.x};
    return !(std::min(x[0], x[1]) - std::max(y[0], y[1]) > limit_ ||
             std::min(y[0], y[1]) - std::max(x[0], x[1]) > limit_);
  }

 private:
  Vertex a_, run_;
  double limit_;
};

struct Post {
  Numbered vertex;
  int side;  ///< Of the exact edge.
};

/// The posts at which a taut string turns, by their places. The first and the last are its ends.
std::vector<std::size_t> turning_posts(const std::vector<Post>& posts) {
  std::vector<std::size_t> turns{0};
  std::array<std::size_t, 2>
      tightest{};  // On the right and on the left, as seen from the last turn.
  for (std::size_t i = 1; i < posts.size(); ++i) {
    const std::size_t apex = turns.back();
    const auto side_from = [&](std::size_t bound) {
      return side_of(posts[apex].vertex.point, posts[bound].vertex.point, posts[i].vertex.point);
    };
    for (const int side : {-1, 1}) {
      if (posts[i].side == -side) continue;
      const std::size_t facing = tightest[side < 0 ? 1 : 0];
      if (facing != apex && side_from(facing) == -side) {
        turns.push_back(i = tightest[0] = tightest[1] = facing);
        break;
      }
      std::size_t& own = tightest[side < 0 ? 0 : 1];
      if (own == apex || side_from(own) != side) own = i;
    }
  }
  turns.push_back(posts.size() - 1);
  return turns;
}

class Bender {
 public:
  Bender(Drawing& drawing, std::vector<Numbered> inner)
      : drawing_(drawing), tree_(std::move(inner)), is_node_(drawing.vertices.size()) {}

  /// Finds the vertices that the edge from vertex `i` to the next must go through.
  void route(std::size_t i, const Segment<double>& exact) {
    const Vertex a = drawing_.vertices[i];
    const Vertex b = drawing_.vertices[i + 1];
    const Corridor corridor(a, b, drawing_);
    posts_.clear();
    tree_.each_in(box_around(a, b), corridor, [&](const Numbered& v) {
      if (v.number == i || v.number == i + 1) return;
      if (v.point == a || v.point == b) {
        is_node_[v.number] = is_node_[v.point == a ? i : i + 1] = true;
      } else if (corridor(box_around(v.point, v.point))) {
        posts_.push_back({v, side_of(exact.a, exact.b, v.point)});
      }
    });
    if (posts_.empty()) return;
    std::sort(posts_.begin(), posts_.end(), [&](const Post& u, const Post& v) {
      const Vertex& p = u.vertex.point;
      const Vertex& q = v.vertex.point;
      if (p == q) return u.vertex.number < v.vertex.number;
      return p.x != q.x ? (p.x < q.x) == (a.x < b.x) : (p.y < q.y) == (a.y < b.y);
    });
    posts_.insert(posts_.begin(), {{a, i}, 0});
    posts_.push_back({{b, i + 1}, 0});
    const std::vector<std::size_t> turns = turning_posts(posts_);
    for (std::size_t k = 1, turn = 1; k + 1 < posts_.size(); ++k) {
      while (turns[turn] < k) ++turn;
      const Numbered& v = posts_[k].vertex;
      if (side_of(posts_[turns[turn - 1]].vertex.point, posts_[turns[turn]].vertex.point,
                  v.point) != 0)
        continue;
      is_node_[i] = is_node_[i + 1] = is_node_[v.number] = true;
      if (v.point != posts_[k - 1].vertex.point) detours_.emplace_back(i, v.number);
    }
  }

  void break_links() {
    std::vector<Link> links;
    auto detour = detours_.begin();
    const std::size_t count = drawing_.links.size();
    for (std::size_t l = 0; l < count; ++l) {
      const auto [first, last, is_reversed] = drawing_.links[l];
      std::size_t start = first;
      for (std::size_t i = first; i < last; ++i) {
        if (detour == detours_.end() || detour->first != i) {
          if (i + 1 == last || is_node_[i + 1])
            links.push_back({std::exchange(start, i + 1), i + 1, is_reversed});
          continue;
        }
        std::size_t from = drawing_.add_copy(i);
        for (; detour != detours_.end() && detour->first == i; ++detour, ++from)
          links.push_back({from, drawing_.add_copy(detour->second), is_reversed});
        links.push_back({from, drawing_.add_copy(start = i + 1), is_reversed});
      }
    }
    drawing_.links = std::move(links);
  }

  [[nodiscard]] bool has_detours() const { return !detours_.empty(); }

 private:
  Drawing& drawing_;
  PointTree tree_;
  std::vector<bool> is_node_;
  std::vector<Post> posts_;
  std::vector<std::pair<std::size_t, std::size_t>> detours_;  ///< An edge and a vertex, in order.
};

bool meets_border(const Link& link, const Drawing& drawing) {
  return !is_interior(drawing.vertices[link.first], drawing.window) ||
         !is_interior(drawing.vertices[link.last], drawing.window);
}

/// A box whose inside meets the box of no edge that meets the border. It may be empty.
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

}  // namespace

bool bend_and_break(Drawing& drawing, const std::optional<Window<double>>& holes) {
  const std::span<const Vertex> vertices = drawing.vertices;
  const Window<double> calm = calm_box(drawing);
  std::vector<Numbered> inner;
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (!is_interior(vertices[i], calm) || (holes && contains(*holes, vertices[i]))) {
      if (is_interior(vertices[i], drawing.window)) inner.push_back({vertices[i], i});
    } else if (!holes) {
      i += run_within(vertices.subspan(i + 1), calm);
    }
  }
  Bender bender(drawing, std::move(inner));
  for (std::size_t l = 0; l < drawing.links.size(); ++l) {
    const Link& link = drawing.links[l];
    if (meets_border(link, drawing)) {
      bender.route(link.first, drawing.sources[l]);
    } else {
      for (std::size_t i = link.first; i < link.last && holes; ++i) {
        const Window<double> box = box_around(vertices[i], vertices[i + 1]);
        if (box.xmin <= holes->xmax && holes->xmin <= box.xmax && box.ymin <= holes->ymax &&
            holes->ymin <= box.ymax)
          bender.route(i, {vertices[i], vertices[i + 1]});
      }
    }
  }
  if (!holes && !bender.has_detours()) return false;
  bender.break_links();
  return true;
}

}  // namespace clipcheck::detail::polygon
