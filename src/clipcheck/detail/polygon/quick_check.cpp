// Tests each pair of edges whose boxes meet, which on a map are few.
#include <cmath>

#include "clipcheck/detail/polygon/box_tree.hpp"
#include "clipcheck/detail/polygon/drawing.hpp"

namespace clipcheck::detail::polygon {
namespace {

/// Whether the edges that start at `e` and at `f` share no point.
bool are_apart(const Vertex* e, const Vertex* f) {
  const int first = side_of(e[0], e[1], f[0]);
  if (first != side_of(e[0], e[1], f[1]))
    return side_of(f[0], f[1], e[0]) * side_of(f[0], f[1], e[1]) > 0;
  if (first != 0) return true;
  const Window<double> a = box_around(e[0], e[1]);
  const Window<double> b = box_around(f[0], f[1]);
  return a.xmax < b.xmin || b.xmax < a.xmin || a.ymax < b.ymin || b.ymax < a.ymin;
}

class QuickChecker {
 public:
  QuickChecker(std::span<const Vertex> vertices, std::span<const Link> rings)
      : vertices_(vertices), rings_(rings), tree_(vertices.size()) {
    Window<double> box = box_around(vertices[0], vertices[0]);
    for (const Vertex& p : vertices) extend(box, p);
    origin_ = {box.xmin, box.ymin};
    scale_ = {(CoarseBox::far - 3) / (box.xmax - box.xmin),
              (CoarseBox::far - 3) / (box.ymax - box.ymin)};
  }

  bool passes(int turn) {
    if (!std::isnormal(scale_.x) || !std::isnormal(scale_.y)) return false;
    for (const Link& ring : rings_) {
      // Where neighbouring edges overlap, a third touches them too, unless they make a triangle.
      const Vertex* p = &vertices_[ring.first];
      if (ring.last < ring.first + 4 && side_of(p[0], p[1], p[2]) == 0) return false;
      CoarseBox last = cell_of(*p);
      for (std::size_t i = ring.first; i < ring.last; ++i) {
        const CoarseBox next = cell_of(vertices_[i + 1]);
        tree_[i] = around(last, next);
        last = next;
      }
    }
    tree_.build();
    return tree_.all_pairs([&](std::size_t i, std::size_t j) {
      return are_ends_of_a_ring(i, j) || are_apart(&vertices_[i], &vertices_[j]);
    }) && (turn == 0 || std::all_of(rings_.begin(), rings_.end(),
                                    [&](const Link& ring) { return turns_right(ring, turn); }));
  }

 private:
  /// No step changes the order of two coordinates, so edges that meet have boxes that meet.
  [[nodiscard]] CoarseBox cell_of(const Vertex& p) const {
    return CoarseBox(1 + static_cast<std::int32_t>((p.x - origin_.x) * scale_.x),
                     1 + static_cast<std::int32_t>((p.y - origin_.y) * scale_.y));
  }

  [[nodiscard]] bool are_ends_of_a_ring(std::size_t i, std::size_t j) const {
    if (vertices_[i] != vertices_[j + 1]) return false;
    const auto ring = std::partition_point(rings_.begin(), rings_.end(),
                                           [&](const Link& one) { return one.last < i; });
    return ring->first == i && ring->last == j + 1;
  }

  /// A ring is a hole if a ray from it crosses the other rings an odd number of times.
  bool turns_right(const Link& ring, int turn) {
    const Vertex& p = vertices_[ring.first];
    const auto cross = [&](std::size_t i) {
      const Vertex* e = &vertices_[i];
      if ((i < ring.first || i > ring.last) && (e[0].y > p.y) != (e[1].y > p.y) &&
          side_of(e[0], e[1], p) == (e[0].y < e[1].y ? -1 : 1))
        turn = -turn;
    };
    return (rings_.size() == 1 ||
            tree_.each_meeting(around(cell_of(p), cell_of({origin_.x, p.y})), cross)) &&
           turn_of(vertices_.subspan(ring.first, ring.last - ring.first)) == turn;
  }

  std::span<const Vertex> vertices_;
  std::span<const Link> rings_;
  BoxTree tree_;
  Vertex origin_{}, scale_{};
};

}  // namespace

bool plainly_bounds_a_region(std::span<const Vertex> vertices, std::span<const Link> rings,
                             int turn) {
  return rings.empty() || QuickChecker(vertices, rings).passes(turn);
}

}  // namespace clipcheck::detail::polygon
